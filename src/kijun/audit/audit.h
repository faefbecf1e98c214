// A town's own document held against the criteria in force, by meaning. Nothing is stored.
#pragma once

#include "kijun/audit/plan/plan.h"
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

struct AuditFinding {
    AuditStatus status = AuditStatus::unread;
    std::string warning;
    std::string hazard;
    std::string element;
    std::string zone;
    /// The two wordings; empty on a side that has none.
    std::string plan;
    std::string current;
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
    std::vector<Phrase> warnings;

    std::size_t count(AuditStatus status) const;
    /// Something differs, is abolished or is unread.
    bool needs_attention() const;
};

/// `bytes` are of any format that read_document knows. Throws InputError for a file that cannot be
/// read, and for one without criteria of the sheet's area.
Audit audit_plan(const Sheet& in_force, std::string_view bytes, const std::string& file_name);

/// The same for a document that is already read.
Audit audit_plan(const Sheet& in_force, const std::vector<Grid>& grids,
                 const std::string& file_name);

} // namespace kijun
