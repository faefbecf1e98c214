#include "kijun/store/area/areas.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/store/statement.h"

#include <fmt/core.h>

#include <algorithm>

namespace kijun {
namespace {

template <typename... Values>
std::vector<StoredArea> select_areas(const Database& database, const std::string& condition,
                                     const Values&... values) {
    Statement select(database, "SELECT name, forecast_area, code, id FROM area WHERE " + condition +
                                   " ORDER BY code IS NULL, code, forecast_area, name");
    std::vector<StoredArea> areas;
    for (select.with(values...); select.next();) {
        areas.push_back({{select.text(0), select.text(1), select.text(2)}, select.id(3)});
    }
    return areas;
}

/// In these, ?1 is a name_key. An English name may come without its last word.
constexpr const char* has_reading =
    "code IN (SELECT code FROM area_table WHERE kana_key = ?1 OR english_key IN "
    "(?1, ?1 || 'city', ?1 || 'town', ?1 || 'village', ?1 || 'ward'))";
constexpr const char* in_english_region =
    "code IN (SELECT code FROM area_table WHERE lower(replace(region_english, ' ', '')) = ?1)";

std::vector<StoredArea> areas_named(const Database& database, const std::string& key) {
    std::vector<StoredArea> areas = select_areas(database, "name_key = ?", key);
    return areas.empty() ? select_areas(database, has_reading, key) : areas;
}

std::vector<StoredArea> areas_in(const Database& database, const std::string& key) {
    std::vector<StoredArea> areas = select_areas(database, "forecast_area_key = ?", key);
    return areas.empty() ? select_areas(database, in_english_region, key) : areas;
}

std::vector<StoredArea> matching_areas(const Database& database, const std::string& key) {
    if (key.size() == 7 && parse_count(key)) {
        return select_areas(database, "code = ?", key);
    }
    const auto slash = key.rfind('/');
    std::vector<StoredArea> areas = areas_named(database, key.substr(slash + 1));
    if (slash != std::string::npos) {
        const std::vector<StoredArea> within = areas_in(database, key.substr(0, slash));
        std::erase_if(areas, [&within](const StoredArea& area) {
            return std::ranges::find(within, area.id, &StoredArea::id) == within.end();
        });
    }
    return areas;
}

std::string suggestions(const Database& database, std::string_view query) {
    const std::vector<StoredArea> areas = all_areas(database);
    std::vector<std::string> names;
    names.reserve(areas.size());
    for (const StoredArea& area : areas) {
        names.push_back(area.name);
    }
    std::vector<std::string> near;
    for (const std::string& name : near_names(split(query, "/").back(), names, 5)) {
        for (const StoredArea& area : areas) {
            if (area.name == name) {
                near.push_back(area.full_name());
            }
        }
    }
    return near.empty() ? "; 'kijun list' shows the areas"
                        : "; did you mean " + join(near, " or ") + "?";
}

} // namespace

std::vector<StoredArea> all_areas(const Database& database) {
    return select_areas(database, "1");
}

StoredArea resolve_area(const Database& database, std::string_view query) {
    const std::string shown = abbreviate(normalize(query), 60);
    std::vector<StoredArea> areas = matching_areas(database, name_key(query));
    if (areas.empty()) {
        throw Error(fmt::format("there is no area '{}'{}", shown, suggestions(database, shown)));
    }
    if (areas.size() > 1) {
        std::vector<std::string> names;
        names.reserve(areas.size());
        for (const StoredArea& area : areas) {
            names.push_back(area.full_name() + (area.code.empty() ? "" : " (" + area.code + ")"));
        }
        throw Error(fmt::format("'{}' is ambiguous; name one of {}", shown, join(names, ", ")));
    }
    return std::move(areas.front());
}

std::vector<StoredArea> resolve_areas(const Database& database, std::string_view query) {
    std::vector<StoredArea> areas = areas_in(database, name_key(query));
    if (areas.empty()) {
        areas.push_back(resolve_area(database, query));
    }
    return areas;
}

Area area_of_code(const Database& database, const std::string& code) {
    Statement select(database, "SELECT name, forecast_area FROM area WHERE code = ?1 UNION ALL "
                               "SELECT name, region FROM area_table WHERE code = ?1");
    return select.with(code).next() ? Area{select.text(0), select.text(1), code}
                                    : Area{.code = code};
}

std::optional<StoredArea> find_area(const Database& database, const Area& area) {
    auto areas = select_areas(database, "name_key = ? AND forecast_area_key = ?",
                              name_key(area.name), name_key(area.forecast_area));
    return areas.empty() ? std::nullopt : std::optional(std::move(areas.front()));
}

} // namespace kijun
