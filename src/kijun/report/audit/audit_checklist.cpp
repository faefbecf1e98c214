#include "kijun/audit/revise/plan_checks.h"
#include "kijun/base/strings.h"
#include "kijun/os/files.h"
#include "kijun/report/audit/audit_report.h"
#include "kijun/report/audit/plan_quotes.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {

std::vector<Amendment> checklist_of(const PlanReview& review) {
    const LanguageScope japanese(Language::japanese);
    const Audit& audit = review.audit;
    Amendment table{.name = "確認事項",
                    .subtitle = fmt::format("{}（{}）　{}現在の基準と「{}」の照合", audit.area.name,
                                            audit.area.forecast_area, to_japanese(audit.as_of),
                                            file_name_of(audit.file)),
                    .headings = {"ページ・章節", "計画の記載", "確認すること", "対象"},
                    .title = "確認事項一覧（作業用）",
                    .widths = {19, 30, 37, 14}};
    for (const PlanCheck& check : checks_of(review)) {
        std::vector<std::string> notes;
        notes.reserve(check.notes.size());
        for (const Phrase& note : check.notes) {
            notes.push_back(note.text());
        }
        table.rows.push_back({check.citation ? citation_lines(*check.citation) : "計画全体",
                              runs_of(join(notes, "\n")), runs_of(check.text), check.subject});
    }
    std::vector<std::string> absent;
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status == AuditStatus::absent &&
            std::ranges::count(absent, finding.warning) == 0) {
            absent.push_back(finding.warning);
        }
    }
    if (!absent.empty()) {
        table.rows.push_back(
            {"計画全体",
             runs_of(worded("audit.check.absent", {{"names", join(absent, "、")}})),
             {},
             ""});
    }
    for (const OtherNumber& other : audit.other_numbers) {
        table.rows.push_back(
            {citation_lines({other.place, Story::body, other.place.page}),
             runs_of(worded("audit.check.other_number", {{"reason", other.reason}})),
             runs_of(other.text), other.warning});
    }
    if (table.rows.empty()) {
        table.rows.push_back({"計画全体", runs_of("確認を要する事項はありません"), {}, ""});
    }
    table.notes = {
        "注　新旧の名称の対応は、報道等によるものです。気象台の資料で確認してください。"};
    return {std::move(table)};
}

std::string audit_workbook(const PlanReview& review) {
    return amendment_xlsx(std::vector{amendments_of(review).at(0), checklist_of(review).at(0)});
}

} // namespace kijun
