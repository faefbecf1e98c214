#include "kijun/audit/review.h"

#include "kijun/base/error.h"
#include "kijun/formats/document.h"

#include <algorithm>

namespace kijun {

std::size_t PlanReview::count(NameStatus status) const {
    return static_cast<std::size_t>(std::ranges::count(mentions, status, &Mention::status));
}

bool PlanReview::needs_attention() const {
    return audit.needs_attention() || count(NameStatus::current) < mentions.size();
}

PlanReview review_plan(const AuditBasis& basis, std::string_view bytes,
                       const std::string& file_name) {
    PlanReview review{read_document(bytes, file_name)};
    if (review.grids.empty()) {
        throw InputError({file_name}, Phrase("audit.no_document"));
    }
    review.is_word = std::ranges::any_of(review.grids[0].rows,
                                         [](const Row& row) { return !row.origins.empty(); });
    review.sheet = basis.sheet;
    for (Criterion& criterion : review.sheet.criteria) {
        criterion.rule = criterion.normal ? criterion.normal : criterion.rule;
    }
    review.audit = audit_plan(basis, review.grids, file_name);
    const Audit& audit = review.audit;
    const PlanOutline outline(review.grids, file_name);
    review.mentions = find_mentions(review.grids, outline, basis, audit.findings);
    if (review.mentions.empty() && audit.findings.empty()) {
        const Phrase cause("audit.no_names");
        throw InputError({file_name},
                         audit.warnings.empty()
                             ? cause
                             : Phrase::joined({cause, audit.warnings.front()}, "base.semicolon"));
    }
    for (const AuditFinding& finding : audit.findings) {
        review.citations.push_back(
            !finding.spans.empty() ? std::optional(outline.cite(finding.spans.front()))
            : finding.place
                ? std::optional(Citation{*finding.place, Story::body, finding.place->page})
                : std::nullopt);
    }
    review.never_named = never_named(basis, review.mentions);
    review.edits = edits_for(review.grids, basis, audit, review.mentions);
    return review;
}

} // namespace kijun
