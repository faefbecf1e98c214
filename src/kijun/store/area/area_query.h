// The queries behind the AreaDirectory: areas from the table of sheets' areas, and those that
// only annexes know.
#pragma once

#include "kijun/store/area/areas.h"

namespace kijun {

/// The rows of `area` for which `condition` holds, with or without a sheet. `?1` is `value`.
std::vector<StoredArea> select_areas(const Database& database, const std::string& condition,
                                     const std::string& value = "");

StoredArea area_with_id(const Database& database, std::int64_t id);

/// The areas that have annexes and no sheet, by code.
std::vector<StoredArea> areas_without_sheet(const Database& database);

/// The date of the oldest sheet or annex of any area.
std::optional<Date> earliest_revision(const Database& database);

} // namespace kijun
