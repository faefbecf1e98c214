// Shows what the readers yield in a form that a test can spell out.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/formats/document.h"

namespace kijun::test {

using Lines = std::vector<std::string>;

/// Each row as `line:cell|cell`.
inline Lines rows_of(std::string_view bytes) {
    Lines lines;
    for (const Grid& grid : read_document(bytes, "in")) {
        for (const Row& row : grid.rows) {
            lines.push_back(std::to_string(row.line) + ":" + join(row.cells, "|"));
        }
    }
    return lines;
}

inline std::string repeated(std::string_view text, std::size_t count) {
    std::string result;
    for (std::size_t i = 0; i < count; ++i) {
        result += text;
    }
    return result;
}

} // namespace kijun::test
