// The criteria that a town has typed again inside its own document, such as a 地域防災計画 of
// hundreds of pages. Every number that a row or a sentence gives for a warning is in an entry, or
// is set aside with the reason.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/plan/plan_entry.h"

#include <set>
#include <string>
#include <vector>

namespace kijun {

struct Plan {
    /// Those of tables and lists, then those of running text.
    std::vector<PlanEntry> entries;
    std::vector<OtherNumber> other_numbers;
    /// Towns whose criteria stand in the document too, and were left out.
    std::set<std::string> other_towns;
    /// Each with its place.
    std::vector<Phrase> warnings;
};

/// `basis` says which town is meant and what its zones are called. Its numbers play no part.
/// Throws InputError past a limit.
Plan read_plan(const std::vector<Grid>& grids, const AuditBasis& basis, const std::string& file);

/// The town of the document's title, if no title names the one that is meant; else empty.
std::string other_town_of_title(const std::vector<Grid>& grids, const AuditBasis& basis);

} // namespace kijun
