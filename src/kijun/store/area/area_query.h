// The queries behind areas.h and area_selection.h: areas from the table of sheets' areas, and those
// that only annexes know.
#pragma once

#include "kijun/store/area/areas.h"

namespace kijun {

/// The rows of `area` for which `condition` holds, with or without a sheet. `?1` is `value`.
std::vector<StoredArea> select_areas(const Database& database, const std::string& condition,
                                     const std::string& value = "");

/// The areas that have annexes and no sheet, by code.
std::vector<StoredArea> areas_without_sheet(const Database& database);

/// The areas with a sheet, then those without, of the 府県予報区 whose name_key is `key`.
std::vector<StoredArea> areas_within(const Database& database, const std::string& key,
                                     bool with_annexes_only);

/// Every area that the name_key of a user's words could mean.
std::vector<StoredArea> areas_matching(const Database& database, const std::string& key);

} // namespace kijun
