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

/// Each warning as `line:` and the last word of its code.
inline Lines warnings_of(std::string_view bytes) {
    Lines lines;
    for (const Grid& grid : read_document(bytes, "in")) {
        for (const GridWarning& warning : grid.warnings) {
            const std::string& code = warning.cause.code();
            lines.push_back(std::to_string(warning.line) + ":" + code.substr(code.rfind('.') + 1));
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
