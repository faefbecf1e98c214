// What a person has to settle in a plan. Each is a comment in the revised plan, and a row of the
// list of things to check.
#pragma once

#include "kijun/audit/review.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanCheck {
    /// The names or criteria that it is about; empty for the document as a whole.
    std::string subject;
    /// The plan's words.
    std::string text;
    std::vector<Phrase> notes;
    PlanSpans spans;
    std::optional<Citation> citation;
};

/// `大雪警報 山地`
std::string finding_label(const AuditFinding& finding);
/// Whether the plan is reached sooner or later, what took its place, and its reasons.
std::vector<Phrase> remarks_on(const AuditFinding& finding);

/// In the document's order, after those on the whole document.
std::vector<PlanCheck> checks_of(const PlanReview& review);

} // namespace kijun
