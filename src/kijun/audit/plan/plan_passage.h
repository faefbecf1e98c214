// The rows that one label owns, parted into an entry for each element and zone.
#pragma once

#include "kijun/audit/plan/plan_entry.h"
#include "kijun/audit/plan/plan_header.h"

#include <span>
#include <vector>

namespace kijun {

/// The entries are read. `lane` is one of PlanHeader::lanes.
std::vector<PlanEntry> read_passage(std::span<const PlanRow> rows, const PlanName& name,
                                    const PlanHeader& header, const PlanColumn* lane);

} // namespace kijun
