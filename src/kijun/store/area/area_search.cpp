#include "kijun/store/area/area_search.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/statement.h"

namespace kijun {
namespace {

constexpr std::size_t most_words = 8;

// Each area's names stand between line feeds, which no key has, so that one `instr` can ask for a
// part of any of them, the start of any, or the whole.
constexpr std::string_view areas_sql = R"(
    SELECT a.name, a.forecast_area, a.code, t.kana, t.english,
           (SELECT max(as_of) FROM revision WHERE area_id = a.id) AS latest,
           printf('%s%s%s%s%s%s%s%s%s', char(10), a.name_key, char(10), t.kana_key, char(10),
                  t.english_key, char(10), a.code, char(10)) AS names
    FROM area a LEFT JOIN area_table t ON t.code = a.code
    WHERE latest IS NOT NULL)";
constexpr std::string_view match_sql =
    " AND (instr(names, ?N) OR instr(a.forecast_area_key, ?N) OR instr(lower(region_english), ?N))";
constexpr std::string_view nearness_sql = " + (instr(names, ?N) > 0)"
                                          " + (instr(names, char(10) || ?N) > 0)"
                                          " + (instr(names, char(10) || ?N || char(10)) > 0)";

std::vector<FoundArea> areas_of(Statement& select) {
    std::vector<FoundArea> areas;
    while (select.next()) {
        areas.push_back({{select.text(0), select.text(1), select.text(2)},
                         select.text(3),
                         select.text(4),
                         select.date(5)});
    }
    return areas;
}

} // namespace

std::vector<FoundArea> search_areas(const Database& database, std::string_view query) {
    const std::string text = replace_all(normalize(query), "/", " ");
    std::vector<std::string> keys;
    std::string matches;
    std::string nearness = "0.0"; // a plain 0 would be a column's number
    for (const std::string_view word : split(text, " ")) {
        if (!word.empty() && keys.size() < most_words) {
            keys.push_back(name_key(word));
            const std::string parameter = "?" + std::to_string(keys.size());
            matches += replace_all(match_sql, "?N", parameter);
            nearness += replace_all(nearness_sql, "?N", parameter);
        }
    }
    Statement select(database, std::string(areas_sql) + matches + " ORDER BY " + nearness +
                                   " DESC, a.code IS NULL, a.code, a.forecast_area, a.name");
    for (std::size_t i = 0; i < keys.size(); ++i) {
        select.bind(static_cast<int>(i + 1), keys[i]);
    }
    return areas_of(select);
}

FoundArea with_listed_names(const Database& database, const StoredArea& area) {
    Statement select(database, std::string(areas_sql) + " AND a.id = ?");
    const std::vector<FoundArea> found = areas_of(select.with(area.id));
    return found.empty() ? FoundArea{area} : found.front();
}

} // namespace kijun
