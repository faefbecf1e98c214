// How the warnings of the layout before 2026-05-28 stand to those of the layout with levels.
// The sheets do not say; this is kijun's own table.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

/// The warnings in `other`, a sheet of the other layout, that cover the criterion's hazard.
std::vector<std::string> counterparts_in(const Sheet& other, const Criterion& criterion);

/// The layout has no row for this warning, although the warning may be in use: the legacy one
/// lists no 特別警報, and the one with levels no 記録的短時間大雨情報.
bool is_outside(Layout layout, const Warning& warning);

} // namespace kijun
