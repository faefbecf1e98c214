#include "kijun/report/writers/html.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

namespace kijun {

std::string escape_html(std::string_view text) {
    constexpr std::pair<std::string_view, std::string_view> entities[] = {
        {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}};
    std::string escaped = printable(text);
    for (const auto& [character, entity] : entities) {
        escaped = replace_all(escaped, character, entity);
    }
    return escaped;
}

} // namespace kijun
