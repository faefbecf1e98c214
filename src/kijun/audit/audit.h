// A town's own document held against the criteria in force, by meaning. Nothing is stored.
#pragma once

#include "kijun/audit/audit_basis.h"
#include "kijun/audit/plan_place.h"
#include "kijun/model/change/reach.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class AuditStatus {
    same,
    differs,
    abolished, ///< in the document, and no longer a criterion
    absent,    ///< in force, and not in the document
    unread,    ///< in the document, and not compared
};

constexpr AuditStatus audit_statuses[] = {AuditStatus::same, AuditStatus::differs,
                                          AuditStatus::abolished, AuditStatus::absent,
                                          AuditStatus::unread};

std::string_view to_string(AuditStatus status);

/// A number of the plan that is not the one in force.
struct StaleNumber {
    /// The numeral alone; with its minus only if the sign changes.
    PlanSpan span;
    /// Where it begins in AuditFinding::plan.
    std::size_t offset = 0;
    /// In ASCII, with at least the decimals that the plan has.
    std::string replacement;
    double written = 0;
    double in_force = 0;
};

struct AuditFinding {
    AuditStatus status = AuditStatus::unread;
    std::string warning;
    std::string hazard;
    std::string element;
    std::string zone;
    /// The two wordings; empty on a side that has none. The plan's is the document's own,
    /// unaltered: the bytes of `spans`, a line for each.
    std::string plan;
    std::string current;
    /// The normal criterion, where `current` is a provisional one (暫定基準).
    std::string normal;
    /// The words of `plan` that were compared, where it speaks of several zones or elements.
    std::string excerpt;
    /// The plan against the criterion in force: `sooner` if milder weather reaches the plan.
    Relation relation = Relation::unknown;
    /// Why it is unread, or how the two were paired.
    std::vector<Phrase> reasons;
    /// For one that is abolished: the warnings that now cover its hazard.
    std::vector<std::string> replaced_by;
    /// Nothing for one that is absent.
    std::optional<PlanPlace> place;
    std::vector<PlanSpan> spans;
    /// For one that differs: with these replaced, it is the same. Empty where that is not enough.
    std::vector<StaleNumber> stale;
    /// For one that is unread: the numbers in the plan's words, each with its unit.
    std::vector<std::string> numbers;
};

/// Words with a number that stand by a warning's name and are not its criterion.
struct OtherNumber {
    std::string warning;
    /// As AuditFinding::plan.
    std::string text;
    Phrase reason;
    PlanPlace place;
    std::vector<PlanSpan> spans;
};

struct Audit {
    Area area;
    Date as_of;
    Layout layout = Layout::levels;
    std::string office;
    /// The notes on the whole sheet, such as that of 暫定基準.
    std::vector<std::string> notes;
    std::string file;
    /// In the document's order, then those that are absent.
    std::vector<AuditFinding> findings;
    std::vector<OtherNumber> other_numbers;
    std::vector<Phrase> warnings;
    /// A page or an embedded file could not be read.
    bool has_unread_part = false;

    std::size_t count(AuditStatus status) const;
    /// Something differs, is abolished or is unread, or is absent and may stand in an unread part.
    bool needs_attention() const;
};

/// Throws InputError for another town's plan, and past a limit.
Audit audit_plan(const AuditBasis& basis, const std::vector<Grid>& grids,
                 const std::string& file_name);

} // namespace kijun
