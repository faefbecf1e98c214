#include "kijun/formats/doubt.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>
#include <vector>

namespace kijun {

std::string with_doubt_marks(std::string_view text) {
    std::vector<std::string> lines;
    for (const std::string_view line : split(text, "\n")) {
        const bool is_marked =
            !line.ends_with(doubt_mark) && std::ranges::any_of(normalize(line), is_digit);
        lines.emplace_back(line).append(is_marked ? doubt_mark : "");
    }
    return join(lines, "\n");
}

std::string without_doubt_marks(std::string_view text) {
    return replace_all(text, doubt_mark, "");
}

} // namespace kijun
