// One rule of a plan against one row of the sheet. The diff decides; this only sets aside the ways
// in which a retyped rule differs from JMA's without meaning anything else.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/plan/plan.h"

namespace kijun {

/// Sets the finding's status and relation, and adds its reasons. `plan` is an essence (sameness.h).
void judge_plan_rule(const Sheet& sheet, const Criterion& row, Condition plan,
                     const std::vector<PlanNote>& notes, AuditFinding& finding);

} // namespace kijun
