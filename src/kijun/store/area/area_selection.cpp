#include "kijun/store/area/area_selection.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/annex/annex_loader.h"

#include <set>

namespace kijun {
namespace {

/// The areas that have annexes and no sheet, and that `wanted` takes.
template <typename Wanted>
std::vector<StoredArea> without_sheet(const Database& database, Wanted wanted) {
    const std::vector<std::string> codes = AnnexLoader(database).area_codes();
    std::set<std::string> left(codes.begin(), codes.end());
    for (const StoredArea& area : codes.empty() ? std::vector<StoredArea>() : all_areas(database)) {
        left.erase(area.code);
    }
    std::vector<StoredArea> areas;
    for (const std::string& code : left) {
        if (Area area = area_of_code(database, code); wanted(area)) {
            areas.push_back({std::move(area)});
        }
    }
    return areas;
}

} // namespace

StoredArea area_with_revisions(const Database& database, std::string_view query) {
    const std::string code = normalize(query);
    const auto found =
        without_sheet(database, [&code](const Area& area) { return area.code == code; });
    return found.empty() ? resolve_area(database, query) : found.front();
}

std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where) {
    const std::string key = name_key(where);
    const std::vector<StoredArea> others = without_sheet(database, [&](const Area& area) {
        return where.empty() || area.code == key ||
               (!key.empty() && name_key(area.forecast_area) == key);
    });
    if (!where.empty() && others.empty()) {
        return resolve_areas(database, where);
    }
    std::vector<StoredArea> areas = all_areas(database);
    std::erase_if(areas, [&key](const Area& area) {
        return !key.empty() && name_key(area.forecast_area) != key;
    });
    areas.insert(areas.end(), others.begin(), others.end());
    return areas;
}

} // namespace kijun
