#include "kijun/audit/mentions/listed_names.h"

#include "kijun/audit/mentions/keyed_text.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/read/sheet/table/labels.h"

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace kijun {
namespace {

std::string listed_item_expression() {
    std::vector<std::string> words{"雪崩"};
    for (const Phenomenon& phenomenon : phenomena()) {
        words.emplace_back(phenomenon.name);
    }
    return "(?:" + join(words, "|") + R"()(?!(?<=暴風)雪)(?:\((?:浸水害|土砂災害|[、・])+\))?)";
}

class ListedNameFinder {
public:
    /// A line of a cell, which begins at `span.begin`.
    void read(std::string_view line, const PlanSpan& span) {
        static const Pattern classes(
            R"((?<=(?:次|以下|下記)(?:の|に掲げる)(?:各|いずれかの)?(?:気象)?))"
            R"((?:(?:特別警報|警報|注意報)(?:[・、]|又は|または|及び)?){1,3}(?<=報))");
        static const Pattern list(R"((?:(?:[^\p{Han}\p{Hiragana}]{1,6}|及び|又は)?)" +
                                  listed_item_expression() + ")+[)。]*$");
        if (trim(line).empty() || (classes_.empty() && !(contains(line, "報") && leads_in(line)))) {
            return;
        }
        const KeyedText keyed(line);
        const std::string_view key = keyed.key;
        if (const std::string_view found = classes.find_in(key); !found.empty()) {
            classes_ = found;
            may_run_on_ = !contains(key, "。");
            add_items(keyed, list.find_in(key.substr(offset_in(key, found) + found.size())), span);
        } else if (list.matches(key)) {
            add_items(keyed, key, span);
        } else if (!std::exchange(may_run_on_, false)) {
            classes_.clear();
        }
    }

    std::vector<ListedName> finish() { return std::move(names_); }

private:
    static std::size_t offset_in(std::string_view key, std::string_view part) {
        return static_cast<std::size_t>(part.data() - key.data());
    }

    void add_items(const KeyedText& keyed, std::string_view items, const PlanSpan& line) {
        static const Pattern item(listed_item_expression());
        for (auto word = item.find_in(items); !word.empty(); word = item.find_in(items)) {
            const std::size_t at = offset_in(keyed.key, word);
            PlanSpan span = line;
            span.begin = line.begin + keyed.begin_of(at);
            span.end = line.begin + keyed.end_of(at + word.size());
            for (NameInText& name : find_warning_names(std::string(word) + classes_)) {
                names_.push_back({std::move(name), span});
            }
            items.remove_prefix(offset_in(items, word) + word.size());
            may_run_on_ = false;
        }
    }

    std::vector<ListedName> names_;
    /// As the leading sentence has them; empty outside a list.
    std::string classes_;
    /// The leading sentence may take one more line.
    bool may_run_on_ = false;
};

} // namespace

std::vector<ListedName> find_listed_names(const Grid& grid, std::size_t grid_index) {
    ListedNameFinder finder;
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (std::size_t index = 0; index < grid.rows.size(); ++index) {
        const Row& row = grid.rows[index];
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            // A merged cell of Word comes again in each of its rows.
            if (row.table > 0 && i < row.origins.size() && !row.origins[i].empty() &&
                !seen.emplace(row.origins[i][0].text, row.origins[i][0].offset).second) {
                continue;
            }
            const std::string_view cell = row.cells[i];
            for (std::size_t begin = 0; begin < cell.size();) {
                const std::size_t end = std::min(cell.find('\n', begin), cell.size());
                finder.read(cell.substr(begin, end - begin), {grid_index, index, i, begin, end});
                begin = end + 1;
            }
        }
    }
    return finder.finish();
}

} // namespace kijun
