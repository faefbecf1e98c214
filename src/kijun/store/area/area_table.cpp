#include "kijun/store/area/area_table.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/statement_cache.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {
namespace {

ListedArea entry_of(const Statement& select) {
    return {select.text(0), select.text(1), select.text(2), select.text(3),
            select.text(4), select.text(5), select.text(6), select.text(7)};
}

constexpr const char* namesakes_sql = R"(
    SELECT * FROM area_table WHERE name_key = ?1
    UNION ALL SELECT * FROM former_listing f WHERE name_key = ?1 AND NOT EXISTS (
        SELECT 1 FROM area_table WHERE (code, name_key, region) = (f.code, ?1, f.region)))";

std::vector<ListedArea> listed_areas(Statement& select) {
    std::vector<ListedArea> areas;
    while (select.next()) {
        areas.push_back(entry_of(select));
    }
    return areas;
}

std::string codes_of(const std::vector<ListedArea>& areas) {
    std::vector<std::string> codes;
    codes.reserve(areas.size());
    for (const ListedArea& area : areas) {
        codes.push_back(fmt::format("{} ({}/{})", area.code, area.region, area.primary_division));
    }
    return join(codes, ", ");
}

struct Match {
    std::int64_t id = 0;
    Area area;
    std::vector<ListedArea> namesakes;
    std::vector<ListedArea> fitting;
};

std::vector<Match> match_areas(StatementCache& statements) {
    std::vector<Match> matches;
    if (!statements["SELECT 1 FROM area_table"].find()) {
        return matches;
    }
    Statement& areas = statements[R"(
        SELECT a.id, a.name, a.forecast_area, a.code, a.name_key, r.primary_division,
               r.municipal_group, max(r.as_of)
        FROM area a JOIN revision r ON r.area_id = a.id GROUP BY a.id)"];
    Statement& namesakes = statements[namesakes_sql];
    for (areas.with(); areas.next();) {
        Match match{areas.id(0), {areas.text(1), areas.text(2), areas.text(3)}};
        match.namesakes = listed_areas(namesakes.with(areas.text(4)));
        match.fitting =
            matching_namesakes(match.namesakes, areas.text(2), areas.text(5), areas.text(6));
        matches.push_back(std::move(match));
    }
    return matches;
}

/// Empty if there is none.
std::string problem_of(const Match& match) {
    const std::string& code = match.area.code;
    if (!code.empty()) {
        const bool agrees =
            match.fitting.empty() || std::ranges::count(match.fitting, code, &ListedArea::code) > 0;
        return agrees ? ""
                      : fmt::format("has the code {}, but the area table gives {}", code,
                                    codes_of(match.fitting));
    }
    if (match.fitting.size() == 1) {
        return fmt::format("has no code: {}, which the area table gives it, is another area's",
                           match.fitting.front().code);
    }
    const std::string cause =
        match.namesakes.empty() ? "the area table does not list it"
        : match.fitting.empty()
            ? "the area table lists the name only elsewhere, as " + codes_of(match.namesakes)
            : "its hierarchy fits each of " + codes_of(match.fitting);
    return "has no code: " + cause + "; import its sheet with --code";
}

std::vector<CodeAssignment::Problem> problems_of(const std::vector<Match>& matches) {
    std::vector<CodeAssignment::Problem> problems;
    for (const Match& match : matches) {
        if (const std::string problem = problem_of(match); !problem.empty()) {
            problems.push_back({match.area, match.area.full_name() + " " + problem});
        }
    }
    return problems;
}

} // namespace

std::vector<ListedArea> namesakes_of(const Database& database, const std::string& key) {
    Statement select(database, namesakes_sql);
    return listed_areas(select.with(key));
}

std::size_t store_area_table(const Database& database, const std::vector<ListedArea>& areas) {
    Statement insert(database, R"(
        REPLACE INTO area_table SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11
        WHERE NOT EXISTS (
            SELECT 1 FROM area_table
            WHERE (code, name, kana, english, municipal_group, primary_division, region,
                   region_english) = (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)))");
    Statement keep(database, "INSERT OR IGNORE INTO former_listing SELECT * FROM area_table "
                             "WHERE code = ? AND (name, region) <> (?, ?)");
    std::size_t changed = 0;
    for (const ListedArea& area : areas) {
        keep.run(area.code, area.name, area.region);
        changed += static_cast<std::size_t>(
            insert.run(area.code, area.name, area.kana, area.english, area.municipal_group,
                       area.primary_division, area.region, area.region_english, name_key(area.name),
                       name_key(area.kana), name_key(area.english)));
    }
    return changed;
}

CodeAssignment assign_codes(const Database& database) {
    StatementCache statements(database);
    CodeAssignment result;
    std::vector<Match> matches = match_areas(statements);
    for (Match& match : matches) {
        if (match.area.code.empty() && match.fitting.size() == 1 &&
            statements["UPDATE OR IGNORE area SET code = ? WHERE id = ?"].run(
                match.fitting.front().code, match.id) > 0) {
            match.area.code = match.fitting.front().code;
            statements["UPDATE revision SET code = ?1, has_own_code = as_of = (SELECT min(as_of) "
                       "FROM revision WHERE area_id = ?2) WHERE area_id = ?2"]
                .run(match.area.code, match.id);
            ++result.assigned;
        }
    }
    result.problems = problems_of(matches);
    return result;
}

std::vector<CodeAssignment::Problem> code_problems(const Database& database) {
    StatementCache statements(database);
    return problems_of(match_areas(statements));
}

} // namespace kijun
