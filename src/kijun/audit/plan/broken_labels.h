// In text taken from a table, a narrow cell breaks its label over lines, with the row's other cells
// beside or between the pieces: `記録的短時間`, then `1時間雨量 100mm`, then `大雨情報`.
#pragma once

#include "kijun/audit/plan/plan_row.h"

#include <vector>

namespace kijun {

/// Puts each such label together, on the middle one of its lines. A line with nothing left goes.
void join_broken_labels(std::vector<PlanRow>& rows);

} // namespace kijun
