// Holds what a plan says of one element and zone against one row of the sheet, by meaning.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/plan/plan_entry.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// Of the rule alone. What stands around it in the plan may still make the finding unread.
struct Verdict {
    AuditStatus status = AuditStatus::unread;
    Relation relation = Relation::unknown;
    std::vector<Phrase> reasons;
    /// With any of these or of the notes, equal numbers are not enough to call it the same.
    std::vector<Phrase> reservations;
    std::vector<std::string> unknown_notes;
    /// The numbers that the plan should have, where that is certain.
    std::optional<Condition> in_force;
    /// An annex's values, in words; and the normal ones, where these are provisional.
    std::string annex_values;
    std::string normal_values;
};

/// `plan` is the essence of the entry's rule, or a part of it.
Verdict judge_plan_rule(const AuditBasis& basis, const Criterion& row, const PlanEntry& entry,
                        const Condition& plan);

/// The entry's notes that the sheet does not have too. Where `values` is given, a note that gives
/// a station its own value goes there instead.
std::vector<std::string> unknown_notes_of(const PlanEntry& entry, const Sheet& sheet,
                                          std::vector<StationValue>* values = nullptr);

} // namespace kijun
