// Numbers in running text that stand in one sentence with a warning's name. Each becomes an entry,
// or is set aside with the reason.
#pragma once

#include "kijun/audit/plan/plan_block.h"

namespace kijun {

/// `business` is the heading or the column that shows the words to be about something else.
/// The result has only entries and what is set aside.
BlockReading read_prose(const PlanText& paragraph, const std::string& business,
                        const PlanArea& area);

} // namespace kijun
