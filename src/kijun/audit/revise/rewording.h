// Edits for criteria that differ in more than their numbers: JMA's words take the place of the
// plan's. An edit is made only if the plan, audited again with it, is the same there.
#pragma once

#include "kijun/audit/revise/plan_edits.h"

#include <vector>

namespace kijun {

/// They touch no name of a warning, and no row that one of `made` changes.
std::vector<PlanEdit> rewordings_for(const std::vector<Grid>& grids, const AuditBasis& basis,
                                     const Audit& audit, const std::vector<Mention>& mentions,
                                     const std::vector<PlanEdit>& made);

} // namespace kijun
