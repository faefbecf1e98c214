#include "kijun/store/area/area_table.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/area/area_splits.h"
#include "kijun/store/area/area_table_files.h"
#include "kijun/store/statement_cache.h"

#include <algorithm>

namespace kijun {
namespace {

ListedArea entry_of(const Statement& select) {
    return {select.text(0), select.text(1), select.text(2), select.text(3),
            select.text(4), select.text(5), select.text(6), select.text(7)};
}

constexpr const char* namesakes_sql = R"(
    SELECT * FROM _area_table WHERE name_key = ?1
    UNION ALL SELECT * FROM _former_listing f WHERE name_key = ?1 AND NOT EXISTS (
        SELECT 1 FROM _area_table WHERE (code, name_key, region) = (f.code, ?1, f.region)))";

std::vector<ListedArea> listed_areas(Statement& select) {
    std::vector<ListedArea> areas;
    while (select.next()) {
        areas.push_back(entry_of(select));
    }
    return areas;
}

Phrase listed_codes(const std::vector<ListedArea>& areas) {
    std::vector<Phrase> codes;
    codes.reserve(areas.size());
    for (const ListedArea& area : areas) {
        codes.push_back(
            Phrase::verbatim(area.code + " (" + area.region + "/" + area.primary_division + ")"));
    }
    return Phrase::joined(codes);
}

struct Match {
    std::int64_t id = 0;
    Area area;
    bool is_retired = false;
    std::vector<ListedArea> namesakes;
    std::vector<ListedArea> fitting;

    bool is_contradicted() const {
        return !area.code.empty() && !fitting.empty() &&
               std::ranges::count(fitting, area.code, &ListedArea::code) == 0;
    }
};

std::vector<Match> match_areas(StatementCache& statements) {
    std::vector<Match> matches;
    if (!statements["SELECT 1 FROM _area_table"].find()) {
        return matches;
    }
    Statement& areas = statements[R"(
        SELECT a.id, a.name, a.forecast_area, a.code, a.name_key, r.primary_division,
               r.municipal_group, max(r.as_of), a.id IN (SELECT area_id FROM _retirement)
        FROM _area a JOIN _revision r ON r.area_id = a.id GROUP BY a.id)"];
    Statement& namesakes = statements[namesakes_sql];
    for (areas.with(); areas.next();) {
        Match match{
            areas.id(0), {areas.text(1), areas.text(2), areas.text(3)}, areas.integer(8) != 0};
        match.namesakes = listed_areas(namesakes.with(areas.text(4)));
        match.fitting =
            matching_namesakes(match.namesakes, areas.text(2), areas.text(5), areas.text(6));
        const auto same_code = [](const auto& a, const auto& b) { return a.code == b.code; };
        match.fitting.erase(std::unique(match.fitting.begin(), match.fitting.end(), same_code),
                            match.fitting.end());
        matches.push_back(std::move(match));
    }
    return matches;
}

/// Empty if there is none.
Phrase problem_of(const Match& match) {
    const std::string area = match.area.full_name();
    if (!match.area.code.empty()) {
        return match.is_contradicted()
                   ? Phrase("area.other_code", {{"area", area},
                                                {"code", match.area.code},
                                                {"listed", listed_codes(match.fitting)}})
                   : Phrase();
    }
    if (match.fitting.size() == 1) {
        return Phrase("area.code_taken", {{"area", area}, {"code", match.fitting.front().code}});
    }
    if (match.namesakes.empty()) {
        return Phrase("area.unlisted", {{"area", area}});
    }
    return match.fitting.empty()
               ? Phrase("area.listed_elsewhere",
                        {{"area", area}, {"listed", listed_codes(match.namesakes)}})
               : Phrase("area.listed_twice",
                        {{"area", area}, {"listed", listed_codes(match.fitting)}});
}

void add_problems(const std::vector<Match>& matches,
                  std::vector<CodeAssignment::Problem>& problems) {
    for (const Match& match : matches) {
        if (const Phrase problem = problem_of(match); !problem.empty() && !match.is_retired) {
            problems.push_back({match.area, "code", problem});
        }
    }
}

/// Joins the area to the one that has its code. False if they are more likely two areas.
bool join_to_owner(const Database& database, const std::vector<Match>& matches, const Match& match,
                   std::int64_t owner_id, std::vector<CodeAssignment::Problem>& remarks) {
    const auto owner = std::ranges::find(matches, owner_id, &Match::id);
    if (owner != matches.end()) {
        if (owner->is_contradicted() || !follow_each_other(database, match.id, owner_id)) {
            return false;
        }
        remarks.push_back(
            {match.area, "code", renaming(owner->area, match.area, match.fitting.front().code)});
    }
    merge_areas(database, match.id, owner_id);
    return true;
}

} // namespace

bool has_area_table(const Database& database) {
    return Statement(database, "SELECT 1 FROM _area_table").find().has_value();
}

std::vector<ListedArea> namesakes_of(const Database& database, const std::string& key) {
    Statement select(database, namesakes_sql);
    return listed_areas(select.with(key));
}

StoredAreaTable store_area_table(const Database& database, const std::vector<ListedArea>& areas) {
    Statement insert(database, R"(
        REPLACE INTO _area_table SELECT ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11
        WHERE NOT EXISTS (
            SELECT 1 FROM _area_table
            WHERE (code, name, kana, english, municipal_group, primary_division, region,
                   region_english) = (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)))");
    Statement keep(database, "INSERT OR IGNORE INTO _former_listing SELECT * FROM _area_table "
                             "WHERE code = ? AND (name, region) <> (?, ?)");
    std::size_t changed = 0;
    std::vector<std::string> codes;
    for (const ListedArea& area : areas) {
        codes.push_back(area.code);
        keep.run(area.code, area.name, area.region);
        changed += static_cast<std::size_t>(
            insert.run(area.code, area.name, area.kana, area.english, area.municipal_group,
                       area.primary_division, area.region, area.region_english, name_key(area.name),
                       name_key(area.kana), name_key(area.english)));
    }
    std::ranges::sort(codes);
    Statement edition(database, "INSERT INTO _area_table_edition SELECT ?1 "
                                "WHERE ?1 NOT IN (SELECT codes FROM _area_table_edition)");
    return {changed, !codes.empty() && edition.run(join(codes, " ")) > 0};
}

std::string name_listed_for(const Database& database, const std::string& code) {
    Statement row(database, "SELECT region || '/' || name FROM _area_table WHERE code = ?");
    row.with(code);
    return row.next() ? row.text(0) : std::string();
}

CodeAssignment assign_codes(const Database& database) {
    StatementCache statements(database);
    CodeAssignment result;
    std::vector<Match> matches = match_areas(statements);
    for (Match& match : matches) {
        if (!match.area.code.empty() || match.fitting.size() != 1) {
            continue;
        }
        const std::string& code = match.fitting.front().code;
        const auto owner = statements["SELECT area_id FROM _area_code WHERE code = ?"].find(code);
        if (!owner) {
            note_listed_code(database, code);
            statements["UPDATE _area SET code = ? WHERE id = ?"].run(code, match.id);
            statements["UPDATE _revision SET code = ?1, has_own_code = as_of = (SELECT min(as_of) "
                       "FROM _revision WHERE area_id = ?2) WHERE area_id = ?2"]
                .run(code, match.id);
        } else if (!join_to_owner(database, matches, match, *owner, result.problems)) {
            continue;
        }
        match.area.code = code;
        ++result.assigned;
    }
    add_problems(matches, result.problems);
    return result;
}

Phrase misplaced_code(const Database& database) {
    StatementCache statements(database);
    for (const Match& match : match_areas(statements)) {
        if (match.is_retired || !match.is_contradicted()) {
            continue;
        }
        const std::string area = match.area.full_name();
        const std::string owner = name_listed_for(database, match.area.code);
        if (!owner.empty() && name_key(owner) != name_key(area)) {
            return Phrase("area.misplaced_code", {{"area", area},
                                                  {"code", match.area.code},
                                                  {"owner", owner},
                                                  {"listed", match.fitting.front().code}});
        }
    }
    return {};
}

std::vector<CodeAssignment::Problem> code_problems(const Database& database) {
    StatementCache statements(database);
    std::vector<CodeAssignment::Problem> problems = suspected_splits(database, false);
    add_problems(match_areas(statements), problems);
    return problems;
}

} // namespace kijun
