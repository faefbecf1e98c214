// The ends of areas, and their successors, in the database. What may be recorded is decided in
// ingest/retirement.h.
#pragma once

#include "kijun/base/date.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <optional>
#include <set>

namespace kijun {

/// Where the area has ended already, it only adds successors.
void store_retirement(const Database& database, std::int64_t area_id, Date day,
                      const std::set<std::int64_t>& successor_ids);

/// False if there was none.
bool remove_retirement(const Database& database, std::int64_t area_id);

/// The last day on which the area took over from another.
std::optional<Date> last_succession(const Database& database, std::int64_t area_id);

} // namespace kijun
