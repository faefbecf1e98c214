#include "kijun/store/area/area_selection.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_query.h"

#include <algorithm>

namespace kijun {

StoredArea area_with_revisions(const Database& database, std::string_view query) {
    return resolve_area(database, query);
}

std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where) {
    if (where.empty()) {
        std::vector<StoredArea> areas = all_areas(database);
        std::ranges::move(areas_without_sheet(database), std::back_inserter(areas));
        return areas;
    }
    std::vector<StoredArea> areas = areas_within(database, name_key(where), true);
    if (areas.empty()) {
        areas.push_back(resolve_area(database, where));
    }
    return areas;
}

} // namespace kijun
