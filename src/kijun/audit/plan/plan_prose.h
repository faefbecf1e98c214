// Numbers that no table of criteria has taken, and that stand with or below a warning's name. Each
// becomes an entry, or is set aside with the reason.
#pragma once

#include "kijun/audit/plan/plan_sections.h"

namespace kijun {

/// The result has only entries and what is set aside.
BlockReading read_prose(const PlanText& paragraph, const RowContext& context, const PlanArea& area);

/// The same for rows that name no warning, below a title that does. Their numbers may be bare.
BlockReading read_titled_rows(const PlanText& rows, const RowContext& context,
                              const PlanArea& area);

} // namespace kijun
