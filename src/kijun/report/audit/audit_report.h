// A plan's review for the terminal and for scripts, and as the two documents that an office needs:
// the 新旧対照表 for its 防災会議, and a list of things to check for itself.
#pragma once

#include "kijun/audit/review.h"
#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

#include <string>
#include <vector>

namespace kijun {

/// `page 12, table 1, row 3, under 第2節 気象警報`
Phrase place_phrase(const PlanPlace& place, Story story = Story::body);

std::string render_audit(const PlanReview& review, const Terminal& terminal);

/// A row for each finding. `reason` and `where` are in the current language.
Table audit_table(const Audit& audit);
Json audit_json(const PlanReview& review);

/// One table, in Japanese and in the plan's order, without working notes.
std::vector<Amendment> amendments_of(const PlanReview& review);
/// One table, in Japanese, of all that a person has to settle.
std::vector<Amendment> checklist_of(const PlanReview& review);
/// The bytes of a workbook with those two as its worksheets.
std::string audit_workbook(const PlanReview& review);

} // namespace kijun
