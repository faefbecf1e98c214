#include "kijun/store/area/area_query.h"

#include "kijun/base/number.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/area_table.h"
#include "kijun/store/statement.h"

#include <algorithm>

namespace kijun {
namespace {

// In these, ?1 is a name_key. An English name may come without its last word. A table may have an
// area's new name before any sheet does, or an old one of which no sheet is stored.
constexpr const char* is_listed_as =
    "code IN (SELECT code FROM area_table WHERE name_key = ?1 OR kana_key = ?1 OR english_key IN "
    "(?1, ?1 || 'city', ?1 || 'town', ?1 || 'village', ?1 || 'ward') "
    "UNION ALL SELECT code FROM former_listing WHERE name_key = ?1)";
constexpr const char* in_english_region =
    "code IN (SELECT code FROM area_table WHERE lower(replace(region_english, ' ', '')) = ?1)";
constexpr const char* in_hokkaido = "?1 IN ('北海道', 'hokkaido') AND code GLOB '01*'";

Area area_in_row(const Statement& row, int first) {
    return {row.text(first), row.text(first + 1), row.text(first + 2)};
}

std::vector<Area> related_areas(const Database& database, std::int64_t id, const std::string& own,
                                const std::string& other) {
    Statement select(database, "SELECT nullif(name, code), nullif(forecast_area, code), code FROM "
                               "successor JOIN area ON id = " +
                                   other + " WHERE " + own +
                                   " = ? ORDER BY code IS NULL, code, forecast_area, name");
    std::vector<Area> areas;
    for (select.with(id); select.next();) {
        areas.push_back(area_in_row(select, 0));
    }
    return areas;
}

/// `condition` may use name_key and code.
std::vector<StoredArea> select_without_sheet(const Database& database, const std::string& condition,
                                             const std::string& value) {
    Statement select(database, R"(
        SELECT name, forecast_area, code, key, area_id FROM annex_area a
        WHERE ?1 IS NOT NULL AND ()" +
                                   condition + R"()
          AND NOT EXISTS (SELECT 1 FROM revision WHERE area_id = a.area_id)
        ORDER BY code IS NULL, code, forecast_area, name, key)");
    std::vector<StoredArea> areas;
    for (select.with(value); select.next();) {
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

void append_new_areas(std::vector<StoredArea>& areas, std::vector<StoredArea> more) {
    for (StoredArea& area : more) {
        if (area.id == 0 || std::ranges::count(areas, area.id, &StoredArea::id) == 0) {
            areas.push_back(std::move(area));
        }
    }
}

std::vector<StoredArea> areas_named(const Database& database, const std::string& key,
                                    bool with_annexes_only) {
    std::vector<StoredArea> areas = select_areas(
        database, "name_key = ?1 OR id IN (SELECT area_id FROM former_name WHERE name_key = ?1)",
        key);
    if (with_annexes_only) {
        append_new_areas(areas, select_without_sheet(database, "name_key = ?1", key));
    }
    if (areas.empty()) {
        areas = select_areas(database, is_listed_as, key);
    }
    return areas.empty() && with_annexes_only ? select_without_sheet(database, is_listed_as, key)
                                              : areas;
}

std::vector<StoredArea> areas_by_names(const Database& database, const std::string& key,
                                       bool with_annexes_only) {
    const auto slash = key.rfind('/');
    std::vector<StoredArea> areas = areas_named(database, key.substr(slash + 1), with_annexes_only);
    if (slash != std::string::npos) {
        const auto within = areas_within(database, key.substr(0, slash), with_annexes_only);
        std::erase_if(areas, [&](const StoredArea& area) {
            return name_key(area.annex_key) != key &&
                   std::ranges::none_of(within, [&area](const StoredArea& other) {
                       return other.id == area.id && static_cast<const Area&>(other) == area;
                   });
        });
    }
    return areas;
}

} // namespace

std::vector<StoredArea> select_areas(const Database& database, const std::string& condition,
                                     const std::string& value) {
    Statement select(database, R"(
        SELECT nullif(name, code), nullif(forecast_area, code), code, id,
               EXISTS (SELECT 1 FROM revision WHERE area_id = a.id),
               (SELECT as_of FROM retirement WHERE area_id = a.id),
               id IN (SELECT successor_id FROM successor), id IN (SELECT area_id FROM former_code)
        FROM area a WHERE ?1 IS NOT NULL AND ()" +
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

std::vector<StoredArea> areas_without_sheet(const Database& database) {
    return select_without_sheet(database, "1", "");
}

std::vector<StoredArea> areas_within(const Database& database, const std::string& key,
                                     bool with_annexes_only) {
    const std::string by_code = std::string(in_english_region) + " OR " + in_hokkaido;
    std::vector<StoredArea> areas = select_areas(
        database,
        "forecast_area_key = ?1 OR id IN (SELECT area_id FROM former_name WHERE forecast_area_key "
        "= ?1) OR " +
            by_code,
        key);
    if (key == "北海道") {
        std::vector<StoredArea> codeless = select_areas(database, "code IS NULL");
        std::erase_if(codeless, [](const Area& area) { return !is_in_hokkaido(area); });
        append_new_areas(areas, std::move(codeless));
    }
    if (with_annexes_only && !key.empty()) {
        std::vector<StoredArea> named = areas_without_sheet(database);
        std::erase_if(named,
                      [&key](const Area& area) { return name_key(area.forecast_area) != key; });
        append_new_areas(areas, named.empty() ? select_without_sheet(database, by_code, key)
                                              : std::move(named));
    }
    return areas;
}

std::vector<StoredArea> areas_matching(const Database& database, const std::string& key) {
    if (key.size() == 7 && parse_count(key)) {
        auto areas =
            select_areas(database, "id = (SELECT area_id FROM area_code WHERE code = ?1)", key);
        return areas.empty() ? select_without_sheet(database, "code = ?1", key) : areas;
    }
    // A sheet's area is not made ambiguous by a namesake that has only annexes.
    auto areas = areas_by_names(database, key, false);
    return areas.empty() ? areas_by_names(database, key, true) : areas;
}

} // namespace kijun
