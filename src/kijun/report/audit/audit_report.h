// An audit for the terminal, for scripts, and as the 新旧対照表 from the plan to the criteria in
// force.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// `page 12, table 1, row 3, under 第2節 気象警報`
Phrase place_phrase(const PlanPlace& place);

/// Whether the plan is reached sooner or later, what took its place, and its reasons.
std::vector<Phrase> remarks_on(const AuditFinding& finding);

std::string render_audit(const Audit& audit, const Terminal& terminal);

/// A row for each finding. `reason` and `where` are in the current language.
Table audit_table(const Audit& audit);
Json audit_json(const Audit& audit);

/// One table, in Japanese, of all that is not the same.
std::vector<Amendment> amendments_of(const Audit& audit);

} // namespace kijun
