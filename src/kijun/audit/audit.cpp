#include "kijun/audit/audit.h"

#include "kijun/audit/auditor.h"
#include "kijun/audit/plan/plan.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace kijun {
namespace {

/// Criteria that the document has right in one place and wrong in another.
std::vector<std::string> inconsistent_criteria(const std::vector<AuditFinding>& findings) {
    std::map<std::string, std::set<AuditStatus>> statuses;
    std::vector<std::string> names;
    for (const AuditFinding& finding : findings) {
        const std::string name(trim(finding.warning + " " + finding.zone));
        std::set<AuditStatus>& seen = statuses[name + finding.element];
        const bool is_compared =
            finding.status == AuditStatus::same || finding.status == AuditStatus::differs;
        if (is_compared && seen.insert(finding.status).second && seen.size() == 2) {
            names.push_back(name);
        }
    }
    return names;
}

bool is_unread_part(const GridWarning& warning) {
    constexpr std::string_view codes[] = {"formats.pdf.page_picture", "formats.pdf.page_crowded",
                                          "formats.pdf.page_nameless", "formats.pdf.page_damaged",
                                          "formats.docx.embedded"};
    return std::ranges::count(codes, warning.cause.code()) > 0;
}

} // namespace

std::string_view to_string(AuditStatus status) {
    constexpr std::array<std::string_view, 5> names = {"same", "differs", "abolished", "absent",
                                                       "unread"};
    return names.at(static_cast<std::size_t>(status));
}

std::size_t Audit::count(AuditStatus status) const {
    return static_cast<std::size_t>(std::ranges::count(findings, status, &AuditFinding::status));
}

bool Audit::needs_attention() const {
    const std::size_t absent = count(AuditStatus::absent);
    return count(AuditStatus::same) + absent < findings.size() || (absent > 0 && has_unread_part);
}

Audit audit_plan(const AuditBasis& basis, const std::vector<Grid>& grids,
                 const std::string& file_name) {
    const Sheet& in_force = basis.sheet;
    if (const std::string town = other_town_of_title(grids, basis); !town.empty()) {
        throw InputError({file_name}, Phrase("audit.other_plan",
                                             {{"town", town}, {"area", in_force.area.name}}));
    }
    Plan plan = read_plan(grids, basis, file_name);
    const std::string towns =
        abbreviate(join({plan.other_towns.begin(), plan.other_towns.end()}, "、"), 60);
    if (plan.entries.empty() && !towns.empty()) {
        throw InputError({file_name}, Phrase("audit.only_other_towns",
                                             {{"area", in_force.area.name}, {"towns", towns}}));
    }
    Audit audit{.area = in_force.area,
                .as_of = in_force.as_of,
                .layout = in_force.layout,
                .office = in_force.office,
                .file = file_name,
                .findings = Auditor(basis, grids).findings_of(plan.entries),
                .other_numbers = std::move(plan.other_numbers),
                .warnings = std::move(plan.warnings)};
    for (const Footnote* note : in_force.general_notes()) {
        audit.notes.push_back(note->text);
    }
    audit.has_unread_part = std::ranges::any_of(
        grids, [](const Grid& grid) { return std::ranges::any_of(grid.warnings, is_unread_part); });
    if (audit.has_unread_part && audit.count(AuditStatus::absent) > 0) {
        audit.warnings.emplace_back("audit.absent_may_be_unread");
    }
    if (!towns.empty()) {
        audit.warnings.push_back(Phrase("audit.other_towns", {{"towns", towns}}));
    }
    if (const auto names = inconsistent_criteria(audit.findings); !names.empty()) {
        audit.warnings.push_back(Phrase("audit.inconsistent", {{"names", join(names, "、")}}));
    }
    return audit;
}

} // namespace kijun
