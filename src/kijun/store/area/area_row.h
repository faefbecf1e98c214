// A row for an area that has no sheet. A retirement or a provisional ratio can then name it.
#pragma once

#include "kijun/store/area/areas.h"

#include <cstdint>

namespace kijun {

/// The area's id, after giving it one if it has none. Call tie_annex_areas() then. Throws Error
/// for an area without a code, or with the name of another.
std::int64_t area_row(const Database& database, const StoredArea& area);

} // namespace kijun
