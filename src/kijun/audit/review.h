// All that kijun finds in a town's plan: its criteria, the names that it uses, the changes that
// bring it up to date, and what only a person can settle.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/mentions/mentions.h"
#include "kijun/audit/revise/plan_edits.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct PlanReview {
    /// The document, which all spans point into.
    std::vector<Grid> grids;
    bool is_word = false;
    /// The criteria that the plan should give: the normal ones, where provisional ones are in
    /// force.
    Sheet sheet;
    Audit audit;
    /// For each finding; nothing for one that is absent.
    std::vector<std::optional<Citation>> citations;
    std::vector<Mention> mentions;
    /// The warnings that the area has, and the plan never names.
    std::vector<std::string> never_named;
    /// In the document's order. No two touch the same words.
    std::vector<PlanEdit> edits;

    std::size_t count(NameStatus status) const;
    /// A criterion differs, is abolished or is unread, or a name is not current.
    bool needs_attention() const;
};

/// `bytes` are of any format that read_document knows. Throws InputError for a file that cannot be
/// read, for another town's plan, and for a document that names no warning.
PlanReview review_plan(const AuditBasis& basis, std::string_view bytes,
                       const std::string& file_name);

} // namespace kijun
