// The areas that diff, history and remove work on. An area with annexes and no sheet counts too:
// it has a code and no id, and a name only if the area table gives one.
#pragma once

#include "kijun/store/area/areas.h"

namespace kijun {

/// As resolve_area, or by the code of an area that has only annexes.
StoredArea area_with_revisions(const Database& database, std::string_view query);

/// The same for an area or a 府県予報区; for empty text, every area.
std::vector<StoredArea> areas_with_revisions(const Database& database, std::string_view where);

} // namespace kijun
