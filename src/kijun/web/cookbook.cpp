#include "kijun/web/cookbook.h"

#include "kijun/base/strings.h"

namespace kijun::web {
namespace {

/// Empty unless `text` has both marks.
std::string_view between(std::string_view text, std::string_view open, std::string_view close) {
    const std::size_t start = text.find(open);
    if (start == std::string_view::npos) {
        return {};
    }
    text.remove_prefix(start + open.size());
    return contains(text, close) ? trim(text.substr(0, text.find(close))) : std::string_view();
}

} // namespace

std::vector<Recipe> read_cookbook(std::string_view markdown) {
    const std::vector<std::string_view> sections = split(markdown, "\n## ");
    std::vector<Recipe> recipes;
    for (std::size_t i = 1; i < sections.size(); ++i) {
        const std::string title = replace_all(trim(split(sections[i], "\n").front()), "`", "");
        const std::string japanese(between(sections[i], "<!-- ja:", "-->"));
        const std::string sql(between(sections[i], "```sql\n", "```"));
        if (!sql.empty()) {
            recipes.push_back({title, japanese.empty() ? title : japanese, sql});
        }
    }
    return recipes;
}

} // namespace kijun::web
