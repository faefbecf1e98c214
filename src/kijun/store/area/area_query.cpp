#include "kijun/store/area/area_query.h"

#include "kijun/store/statement.h"

namespace kijun {
namespace {

Area area_in_row(const Statement& row, int first) {
    return {row.text(first), row.text(first + 1), row.text(first + 2)};
}

std::vector<Area> related_areas(const Database& database, std::int64_t id, const std::string& own,
                                const std::string& other) {
    Statement select(database, "SELECT nullif(name, code), nullif(forecast_area, code), code FROM "
                               "_successor JOIN _area ON id = " +
                                   other + " WHERE " + own +
                                   " = ? ORDER BY code IS NULL, code, forecast_area, name");
    std::vector<Area> areas;
    for (select.with(id); select.next();) {
        areas.push_back(area_in_row(select, 0));
    }
    return areas;
}

} // namespace

std::vector<StoredArea> select_areas(const Database& database, const std::string& condition,
                                     const std::string& value) {
    Statement select(database, R"(
        SELECT nullif(name, code), nullif(forecast_area, code), code, id,
               EXISTS (SELECT 1 FROM _revision WHERE area_id = a.id),
               (SELECT as_of FROM _retirement WHERE area_id = a.id),
               id IN (SELECT successor_id FROM _successor), id IN (SELECT area_id FROM _former_code)
        FROM _area a WHERE ?1 IS NOT NULL AND ()" +
                                   condition +
                                   ") ORDER BY code IS NULL, code, forecast_area, name");
    std::vector<StoredArea> areas;
    for (select.with(value); select.next();) {
        StoredArea area{area_in_row(select, 0), select.id(3), select.integer(4) != 0};
        if (!select.is_null(5)) {
            area.retired = select.date(5);
            area.successors = related_areas(database, area.id, "area_id", "successor_id");
        }
        if (select.integer(6) != 0) {
            area.predecessors = related_areas(database, area.id, "successor_id", "area_id");
        }
        if (select.integer(7) != 0) {
            area.codes = codes_of(database, area.code);
        } else if (!area.code.empty()) {
            area.codes = {area.code};
        }
        areas.push_back(std::move(area));
    }
    return areas;
}

StoredArea area_with_id(const Database& database, std::int64_t id) {
    return select_areas(database, "id = ?1", std::to_string(id)).at(0);
}

std::vector<StoredArea> areas_without_sheet(const Database& database) {
    Statement select(database, R"(
        SELECT name, forecast_area, code, key, area_id FROM _annex_area a
        WHERE NOT EXISTS (SELECT 1 FROM _revision WHERE area_id = a.area_id)
        ORDER BY code IS NULL, code, forecast_area, name, key)");
    std::vector<StoredArea> areas;
    while (select.next()) {
        if (!select.is_null(4)) {
            areas.push_back(select_areas(database, "id = ?1", select.text(4)).at(0));
            continue;
        }
        StoredArea area{area_in_row(select, 0), 0, false};
        area.annex_key = area.code.empty() ? select.text(3) : "";
        area.codes.assign(area.code.empty() ? 0 : 1, area.code);
        areas.push_back(std::move(area));
    }
    return areas;
}

std::optional<Date> earliest_revision(const Database& database) {
    Statement earliest(database, "SELECT min(as_of) FROM (SELECT as_of FROM _revision "
                                 "UNION ALL SELECT as_of FROM _annex_revision)");
    return earliest.next() && !earliest.is_null(0) ? std::optional(earliest.date(0)) : std::nullopt;
}

} // namespace kijun
