// The changes to a plan that need no judgement: a stale criterion, and a name with one successor.
// The revised plan and the 新旧対照表 are both made from them.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/mentions/mentions.h"

#include <cstddef>
#include <string>
#include <string_view>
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

/// `words` with full-width digits, unless `written` has ASCII ones or none.
std::string digits_like(std::string_view written, std::string_view words);

/// In the document's order. A criterion gets all of its edits or none.
std::vector<PlanEdit> edits_for(const std::vector<Grid>& grids, const AuditBasis& basis,
                                const Audit& audit, const std::vector<Mention>& mentions);

} // namespace kijun
