// What the editions of the area table hint at: an area that was split, or given another code. The
// table has no date and names no successor, so these are suggestions, and nothing is changed.
#pragma once

#include "kijun/store/area/area_table.h"

namespace kijun {

/// For each stored area that is not retired; and with `all_listed`, for those that only the table
/// has too. The order in which the editions came makes no difference.
std::vector<CodeAssignment::Problem> suspected_splits(const Database& database, bool all_listed);

} // namespace kijun
