#include "kijun/report/audit/audit_report.h"

#include "kijun/base/strings.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {
namespace {

Phrase status_phrase(AuditStatus status) {
    return Phrase("audit.status." + std::string(to_string(status)));
}

std::string audit_label(const AuditFinding& finding) {
    return finding.warning + (finding.hazard.empty() ? "" : "(" + finding.hazard + ")") +
           (finding.zone.empty() ? "" : " " + finding.zone) +
           (finding.element.ends_with("基準") ? " " + finding.element : "");
}

Color color_of_status(AuditStatus status) {
    return status == AuditStatus::unread      ? Color::magenta
           : status == AuditStatus::abolished ? Color::yellow
                                              : Color::red;
}

std::string render_finding(const AuditFinding& finding, const Terminal& terminal) {
    Table lines{{"", ""}};
    const auto add = [&lines](const Phrase& label, const std::string& text) {
        if (!text.empty()) {
            lines.rows.push_back({label.text(), text});
        }
    };
    add(Phrase("audit.label.plan"), finding.plan);
    add(Phrase("audit.label.current"), finding.current);
    for (const Phrase& remark : remarks_on(finding)) {
        add(Phrase::verbatim(""), remark.text());
    }
    add(Phrase("audit.label.place"), finding.place ? place_phrase(*finding.place).text() : "");
    return "\n" +
           terminal.paint(status_phrase(finding.status).text(), color_of_status(finding.status)) +
           "  " + terminal.paint(audit_label(finding), Color::bold) + "\n" +
           render_table(lines, terminal, {.has_header = false, .indent = 2});
}

/// The findings of a status that needs no more than their names.
std::string render_names(const Audit& audit, AuditStatus status, const Terminal& terminal) {
    std::vector<Phrase> names;
    for (const AuditFinding& finding : audit.findings) {
        Phrase name = Phrase::verbatim(
            finding.zone.empty() ? finding.warning : finding.warning + "(" + finding.zone + ")");
        if (finding.status == status && std::ranges::count(names, name) == 0) {
            names.push_back(std::move(name));
        }
    }
    const Table line{{""}, {{Phrase::joined(names).text()}}};
    return names.empty()
               ? ""
               : "\n" +
                     terminal.paint(status_phrase(status).text(),
                                    status == AuditStatus::same ? Color::green : Color::cyan) +
                     "\n" + render_table(line, terminal, {.has_header = false, .indent = 2});
}

} // namespace

Phrase place_phrase(const PlanPlace& place) {
    std::vector<Phrase> parts;
    if (!place.worksheet.empty()) {
        parts.push_back(Phrase::verbatim(place.worksheet));
    }
    if (place.page > 0) {
        parts.push_back(Phrase("audit.place.page", {{"page", place.page}}));
    }
    if (place.table > 0) {
        parts.push_back(Phrase("audit.place.table", {{"table", place.table}, {"row", place.row}}));
    }
    if (place.page == 0) {
        parts.push_back(Phrase("audit.place.line", {{"line", place.line}}));
    }
    if (!place.heading.empty()) {
        parts.push_back(Phrase("audit.place.heading", {{"heading", place.heading}}));
    }
    return Phrase::joined(parts);
}

std::vector<Phrase> remarks_on(const AuditFinding& finding) {
    std::vector<Phrase> remarks;
    if (finding.status == AuditStatus::differs) {
        const std::string_view name = Reach{finding.relation}.name();
        remarks.emplace_back("audit.reached." + std::string(name.empty() ? "unknown" : name));
    }
    if (!finding.replaced_by.empty()) {
        remarks.push_back(
            Phrase("audit.replaced_by", {{"names", join(finding.replaced_by, "、")}}));
    }
    remarks.insert(remarks.end(), finding.reasons.begin(), finding.reasons.end());
    return remarks;
}

std::string render_audit(const Audit& audit, const Terminal& terminal) {
    std::string text = terminal.paint(worded("audit.title", {{"file", audit.file},
                                                             {"area", audit.area.full_name()},
                                                             {"date", to_string(audit.as_of)}}),
                                      Color::bold) +
                       "\n";
    for (const std::string& note : audit.notes) {
        text += terminal.paint("※ " + note, Color::yellow) + "\n";
    }
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status != AuditStatus::same && finding.status != AuditStatus::absent) {
            text += render_finding(finding, terminal);
        }
    }
    return text + render_names(audit, AuditStatus::same, terminal) +
           render_names(audit, AuditStatus::absent, terminal) + "\n" +
           worded("audit.counts", {{"same", audit.count(AuditStatus::same)},
                                   {"differs", audit.count(AuditStatus::differs)},
                                   {"abolished", audit.count(AuditStatus::abolished)},
                                   {"absent", audit.count(AuditStatus::absent)},
                                   {"unread", audit.count(AuditStatus::unread)}}) +
           "\n";
}

Table audit_table(const Audit& audit) {
    Table table{{"area_name", "as_of", "warning", "hazard", "element", "zone", "status", "plan",
                 "current", "reached", "replaced_by", "reason", "where", "page", "table", "row",
                 "line", "heading"}};
    const auto number = [](int value) { return value > 0 ? Value(std::int64_t{value}) : Value(); };
    table.rows.reserve(audit.findings.size());
    for (const AuditFinding& finding : audit.findings) {
        const PlanPlace place = finding.place.value_or(PlanPlace());
        table.rows.push_back(
            {audit.area.name, to_string(audit.as_of), finding.warning, text_or_null(finding.hazard),
             text_or_null(finding.element), text_or_null(finding.zone),
             std::string(to_string(finding.status)), text_or_null(finding.plan),
             text_or_null(finding.current), text_or_null(Reach{finding.relation}.name()),
             text_or_null(join(finding.replaced_by, " ")),
             text_or_null(Phrase::joined(finding.reasons, "base.semicolon").text()),
             finding.place ? Value(place_phrase(place).text()) : Value(), number(place.page),
             number(place.table), number(place.row), number(place.line),
             text_or_null(place.heading)});
    }
    return table;
}

Json audit_json(const Audit& audit) {
    Json findings = json_of(audit_table(audit));
    for (std::size_t i = 0; i < audit.findings.size(); ++i) {
        findings[i].erase("area_name");
        findings[i].erase("as_of");
        findings[i]["replaced_by"] = audit.findings[i].replaced_by;
    }
    Json counts;
    for (const AuditStatus status : audit_statuses) {
        counts[std::string(to_string(status))] = audit.count(status);
    }
    Json warnings = Json::array();
    for (const Phrase& warning : audit.warnings) {
        warnings.push_back(warning.text());
    }
    return {{"area_name", audit.area.name},
            {"forecast_area", audit.area.forecast_area},
            {"area_code", json_of(text_or_null(audit.area.code))},
            {"as_of", to_string(audit.as_of)},
            {"file", audit.file},
            {"counts", std::move(counts)},
            {"findings", std::move(findings)},
            {"warnings", std::move(warnings)},
            {"notes", audit.notes}};
}

} // namespace kijun
