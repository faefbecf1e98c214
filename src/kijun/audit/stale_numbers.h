// Which numerals of a plan's words must change, and to what, for it to say what is in force. A
// change counts only if the words, read again with it, have that meaning.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/plan/plan_entry.h"

#include <functional>
#include <optional>
#include <vector>

namespace kijun {

/// From the whole of an entry's rule to the part that one finding is about.
using PartOfRule = std::function<std::optional<Condition>(const Condition&)>;

/// The changes that bring the part's numbers to those of `in_force`, without their offsets.
std::vector<StaleNumber> stale_numbers_of(const PlanEntry& entry, const PartOfRule& part_of,
                                          const Condition& in_force);

/// The entry's rule with those of the changes that fall in it; nothing if it is then no rule.
std::optional<Condition> read_with_changes(const PlanEntry& entry,
                                           const std::vector<StaleNumber>& changes);

} // namespace kijun
