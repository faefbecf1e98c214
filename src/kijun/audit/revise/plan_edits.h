// The changes to a plan that need no judgement: a stale number, and a name with one successor.
// The revised plan and the 新旧対照表 are both made from them.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/mentions/mentions.h"

#include <cstddef>
#include <string>
#include <vector>

namespace kijun {

struct PlanEdit {
    PlanSpans spans;
    /// With digits and brackets as wide as the plan's own.
    std::string replacement;
    /// What it mends, by their positions. One of the two lists is empty.
    std::vector<std::size_t> findings;
    std::vector<std::size_t> mentions;
};

/// A criterion gets all of its edits or none.
std::vector<PlanEdit> edits_for(const std::vector<Grid>& grids,
                                const std::vector<AuditFinding>& findings,
                                const std::vector<Mention>& mentions);

} // namespace kijun
