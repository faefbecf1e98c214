// A plan's number against the values that JMA gives in an annex: 別紙4's level, or the least and
// the greatest value that an index has in the area's meshes.
#pragma once

#include "kijun/audit/plan_verdict.h"

namespace kijun {

/// `row` points into an annex, and `plan` has numbers instead.
Verdict compare_with_annex(const AreaAnnexes& annexes, const Criterion& row, const Condition& plan);

} // namespace kijun
