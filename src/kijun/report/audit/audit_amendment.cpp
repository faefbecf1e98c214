#include "kijun/base/strings.h"
#include "kijun/report/audit/audit_report.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

/// Marks what differs, and of a cell with several zones only in the words that were compared.
void mark_finding(const AuditFinding& finding, AmendmentRow& row) {
    const std::string plan = for_print(finding.plan);
    const std::string current = for_print(finding.current);
    std::string excerpt = for_print(finding.excerpt);
    // JMA leaves out the 以上 and 以下 that go without saying.
    if (!contains(current, "以") && (excerpt.ends_with("以上") || excerpt.ends_with("以下"))) {
        excerpt.resize(excerpt.rfind("以"));
    }
    // The same words may stand twice, for two zones.
    const std::size_t zone = finding.zone.empty() ? std::string::npos : plan.find(finding.zone);
    std::size_t at = zone == std::string::npos ? zone : plan.find(excerpt, zone);
    at = at == std::string::npos ? plan.find(excerpt) : at;
    const bool is_part = !excerpt.empty() && at != std::string::npos;
    const std::string compared = is_part ? excerpt : plan;
    // The quantity may be named once, before all the zones.
    std::size_t number = current.find_last_not_of("0123456789.-cm/s");
    number = number == std::string::npos ? 0 : number + 1;
    const std::string subject = current.substr(0, number);
    const bool is_shared = is_part && plan.find(subject) < at && !contains(compared, subject);
    const auto [before, after] = mark_differences(compared, current.substr(is_shared ? number : 0));
    row.after = runs_of(is_shared ? subject : "");
    for (const TextRun& run : after) {
        append_run(row.after, run.text, run.marked);
    }
    row.before = runs_of(is_part ? plan.substr(0, at) : "");
    for (const TextRun& run : before) {
        append_run(row.before, run.text, run.marked);
    }
    append_run(row.before, is_part ? plan.substr(at + excerpt.size()) : "");
}

AmendmentRow row_of_finding(const AuditFinding& finding) {
    const std::string under(trim(finding.element + " " + finding.zone));
    AmendmentRow row{finding.warning +
                     (finding.hazard.empty() ? "" : "（" + finding.hazard + "）") +
                     (under.empty() ? "" : "\n" + under)};
    std::vector<std::string> remarks;
    if (finding.status == AuditStatus::differs) {
        mark_finding(finding, row);
    } else if (finding.status == AuditStatus::abolished) {
        row.before = runs_of(for_print(finding.plan), true);
        row.after = runs_of("（削除）");
    } else if (finding.status == AuditStatus::absent) {
        row.before = runs_of("（記載なし）");
        row.after = runs_of(for_print(finding.current), true);
    } else {
        row.before = runs_of(for_print(finding.plan));
        row.after = runs_of(finding.current.empty() ? "（該当なし）" : for_print(finding.current));
        remarks.emplace_back("【要確認】");
    }
    for (const Phrase& remark : remarks_on(finding)) {
        remarks.push_back(remark.text());
    }
    if (finding.place) {
        remarks.push_back("（" + place_phrase(*finding.place).text() + "）");
    }
    row.remarks = join(remarks, "\n");
    return row;
}

} // namespace

std::vector<Amendment> amendments_of(const Audit& audit) {
    const LanguageScope japanese(Language::japanese);
    const std::string date = to_japanese(audit.as_of) + "現在";
    Amendment table{audit.area.name,
                    fmt::format("{}（{}）　{}", audit.area.name, audit.area.forecast_area,
                                audit.file.substr(audit.file.find_last_of('/') + 1)),
                    {"種類", "旧（計画の記載）", "新（" + date + "の基準）", "備考"}};
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status != AuditStatus::same) {
            table.rows.push_back(row_of_finding(finding));
        }
    }
    if (table.rows.empty()) {
        table.rows.push_back({"対象の基準", runs_of("変更なし"), runs_of("変更なし"), ""});
    }
    table.notes.push_back(
        fmt::format("注　下線部は相違する箇所を示す。現行の基準と一致する{}件は省略した。",
                    audit.count(AuditStatus::same)));
    if (audit.count(AuditStatus::unread) > 0) {
        table.notes.emplace_back(
            "注　【要確認】は照合できなかった記載であり、原文の確認を要する。");
    }
    for (const std::string& note : audit.notes) {
        table.notes.push_back("注　基準一覧表の注記：" + note);
    }
    constexpr std::size_t most_warnings = 10;
    for (std::size_t i = 0; i < std::min(audit.warnings.size(), most_warnings); ++i) {
        table.notes.push_back("注　" + audit.warnings[i].text());
    }
    if (audit.warnings.size() > most_warnings) {
        table.notes.push_back(fmt::format("注　このほか、読み取りに関する注意が{}件ある。",
                                          audit.warnings.size() - most_warnings));
    }
    table.notes.push_back(
        source_note({.after = RevisionStamp{audit.as_of, audit.layout, audit.office}}));
    return {std::move(table)};
}

} // namespace kijun
