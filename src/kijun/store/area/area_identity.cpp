#include "kijun/store/area/area_identity.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/statement.h"

#include <fmt/format.h>

#include <initializer_list>
#include <utility>
#include <vector>

namespace kijun {
namespace {

void settle_codes(const Database& database, std::int64_t area_id) {
    for (const char* sql : {
             // A code outlives the revision that brought it, unless another has taken its place.
             R"(UPDATE _revision SET has_own_code = 1, code = (SELECT code FROM _area WHERE id = ?1)
                WHERE id = (SELECT id FROM _revision WHERE area_id = ?1 ORDER BY as_of)
                  AND (SELECT code FROM _area WHERE id = ?1) IS NOT NULL
                  AND NOT EXISTS (SELECT 1 FROM _revision WHERE area_id = ?1 AND has_own_code))",
             R"(UPDATE _revision AS r SET code = coalesce(
                    (SELECT code FROM _revision
                     WHERE area_id = ?1 AND has_own_code AND as_of < r.as_of ORDER BY as_of DESC),
                    (SELECT code FROM _revision WHERE area_id = ?1 AND has_own_code ORDER BY as_of))
                WHERE area_id = ?1 AND NOT has_own_code)",
             "DELETE FROM _former_code WHERE area_id = ?1",
             R"(UPDATE _area
                SET code = (SELECT code FROM _revision WHERE area_id = ?1 ORDER BY as_of DESC)
                WHERE id = ?1 AND EXISTS (SELECT 1 FROM _revision WHERE area_id = ?1))",
             R"(INSERT INTO _former_code SELECT code, area_id, min(as_of) FROM _revision
                WHERE area_id = ?1 AND code <> (SELECT code FROM _area WHERE id = ?1)
                GROUP BY code)",
         }) {
        Statement(database, sql).run(area_id);
    }
}

void settle_names(const Database& database, std::int64_t area_id) {
    Statement(database, "DELETE FROM _former_name WHERE area_id = ?").run(area_id);
    Statement names(database, "SELECT area_name, forecast_area FROM _revision WHERE area_id = ? "
                              "GROUP BY 1, 2 ORDER BY max(as_of) DESC");
    if (!names.with(area_id).next()) {
        return;
    }
    const std::pair newest(name_key(names.text(0)), name_key(names.text(1)));
    Statement(database, "UPDATE _area SET name = ?, forecast_area = ?, name_key = ?, "
                        "forecast_area_key = ? WHERE id = ?")
        .run(names.text(0), names.text(1), newest.first, newest.second, area_id);
    while (names.next()) {
        if (const std::pair keys(name_key(names.text(0)), name_key(names.text(1)));
            keys != newest) {
            Statement(database, "INSERT OR IGNORE INTO _former_name VALUES (?, ?, ?)")
                .run(keys.first, keys.second, area_id);
        }
    }
}

} // namespace

void settle_area(const Database& database, std::int64_t area_id) {
    settle_codes(database, area_id);
    settle_names(database, area_id);
}

void merge_areas(const Database& database, std::int64_t from, std::int64_t into) {
    for (const char* sql : {
             "UPDATE _revision SET area_id = ?2 WHERE area_id = ?1",
             "UPDATE OR REPLACE _provisional SET area_id = ?2 WHERE area_id = ?1",
             // One that was retired into the other has not ended after all.
             R"(DELETE FROM _retirement WHERE area_id IN (
                    SELECT area_id FROM _successor
                    WHERE area_id IN (?1, ?2) AND successor_id IN (?1, ?2)))",
             R"(INSERT OR IGNORE INTO _retirement
                SELECT ?2, as_of FROM _retirement WHERE area_id = ?1)",
             "UPDATE OR IGNORE _successor SET area_id = ?2 WHERE area_id = ?1",
             "UPDATE OR REPLACE _successor SET successor_id = ?2 WHERE successor_id = ?1",
         }) {
        Statement(database, sql).run(from, into);
    }
    Statement(database, "DELETE FROM _area WHERE id = ?").run(from);
    settle_area(database, into);
}

bool follow_each_other(const Database& database, std::int64_t first, std::int64_t second) {
    return !Statement(database, R"(
        SELECT 1 FROM _revision a, _revision b WHERE a.area_id = ? AND b.area_id = ?
        GROUP BY a.area_id HAVING max(a.as_of) >= min(b.as_of) AND max(b.as_of) >= min(a.as_of))")
                .find(first, second);
}

void recompute_name_keys(const Database& database) {
    constexpr std::pair<const char*, const char*> keys[] = {
        {"_area", "name_key"},          {"_area", "forecast_area_key"},
        {"_former_name", "name_key"},   {"_former_name", "forecast_area_key"},
        {"_area_table", "name_key"},    {"_former_listing", "name_key"},
        {"_annex_revision", "name_key"}};
    for (const auto& [table, column] : keys) {
        std::vector<std::string> stored;
        for (Statement row(database, fmt::format("SELECT DISTINCT {} FROM {}", column, table));
             row.next();) {
            stored.push_back(row.text(0));
        }
        // Two spellings may be stored as two areas. One keeps its old key until they are joined.
        Statement update(database, fmt::format("UPDATE OR IGNORE {0} SET {1} = ?2 WHERE {1} = ?1",
                                               table, column));
        for (const std::string& key : stored) {
            if (const std::string now = name_key(key); now != key) {
                update.run(key, now);
            }
        }
    }
    assign_codes(database);
}

bool leaves_room_for_name(const Database& database, std::int64_t area_id, Date day) {
    return !Statement(database, R"(
        SELECT 1 FROM _revision WHERE area_id = ?1
        GROUP BY area_name, forecast_area HAVING ?2 BETWEEN min(as_of) AND max(as_of))")
                .find(area_id, day);
}

void forget_code(const Database& database, const std::string& code) {
    const auto area_id =
        Statement(database, "SELECT area_id FROM _revision WHERE code = ?").find(code);
    if (area_id) {
        Statement(database, "UPDATE _revision SET code = NULL, has_own_code = 0 WHERE code = ?")
            .run(code);
        Statement(database, "UPDATE _area SET code = NULL WHERE code = ?").run(code);
        settle_area(database, *area_id);
    }
}

std::string code_brought_by(const Database& database, std::int64_t revision_id) {
    Statement select(database, R"(
        SELECT code FROM _revision r WHERE id = ? AND has_own_code AND NOT EXISTS (
            SELECT 1 FROM _revision WHERE code = r.code AND has_own_code AND id <> r.id))");
    return select.with(revision_id).next() ? select.text(0) : "";
}

Phrase renaming(const Area& first, const Area& second, const std::string& code) {
    return Phrase("area.renamed",
                  {{"first", first.full_name()}, {"second", second.full_name()}, {"code", code}});
}

} // namespace kijun
