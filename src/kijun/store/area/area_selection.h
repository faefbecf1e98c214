// The areas that diff, history and remove work on. An area with annexes and no sheet counts too:
// it has a name only if the area table or the annex gives one.
#pragma once

#include "kijun/store/area/areas.h"

namespace kijun {

/// The same as resolve_area.
StoredArea area_with_revisions(const Database& database, std::string_view query);

/// The same for an area or a 府県予報区; for empty text, every area.
std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where);

} // namespace kijun
