#include "kijun/report/audit/audit_report.h"

#include "kijun/base/strings.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

Json mention_json(const Mention& mention) {
    const Citation& at = mention.citation;
    const auto number = [](int value) { return value > 0 ? Json(value) : Json(); };
    return {{"name", mention.name},
            {"status", to_string(mention.status)},
            {"successors", mention.successors},
            {"text", mention.text},
            {"where", place_phrase(at.place, at.story).text()},
            {"written", mention.written},
            {"kept", json_of(text_or_null(to_string(mention.kept)))},
            {"note", json_of(text_or_null(Phrase::joined(mention.notes, "base.semicolon").text()))},
            {"page", number(at.place.page)},
            {"line", number(at.place.line)}};
}

Json findings_json(const Audit& audit) {
    Json findings = json_of(audit_table(audit));
    for (std::size_t i = 0; i < audit.findings.size(); ++i) {
        findings[i].erase("area_name");
        findings[i].erase("as_of");
        findings[i]["replaced_by"] = audit.findings[i].replaced_by;
        findings[i]["normal"] = json_of(text_or_null(audit.findings[i].normal));
        findings[i]["numbers"] = audit.findings[i].numbers;
    }
    return findings;
}

} // namespace

Phrase place_phrase(const PlanPlace& place, Story story) {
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
    if (place.page == 0 && place.line > 0) {
        parts.push_back(Phrase("audit.place.line", {{"line", place.line}}));
    }
    if (!place.heading.empty()) {
        parts.push_back(Phrase("audit.place.heading", {{"heading", place.heading}}));
    }
    if (story != Story::body) {
        parts.push_back(story_phrase(story));
    }
    return Phrase::joined(parts);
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

Json audit_json(const PlanReview& review) {
    const Audit& audit = review.audit;
    Json json = {{"area_name", audit.area.name},
                 {"forecast_area", audit.area.forecast_area},
                 {"area_code", json_of(text_or_null(audit.area.code))},
                 {"as_of", to_string(audit.as_of)},
                 {"file", audit.file},
                 {"revisable", review.is_word},
                 {"counts", Json::object()},
                 {"mention_counts", Json::object()},
                 {"findings", findings_json(audit)},
                 {"other_numbers", Json::array()},
                 {"mentions", Json::array()},
                 {"never_named", review.never_named},
                 {"warnings", Json::array()},
                 {"notes", audit.notes}};
    for (const AuditStatus status : audit_statuses) {
        json["counts"][std::string(to_string(status))] = audit.count(status);
    }
    for (const NameStatus status : name_statuses) {
        json["mention_counts"][std::string(to_string(status))] = review.count(status);
    }
    for (const OtherNumber& other : audit.other_numbers) {
        json["other_numbers"].push_back({{"warning", other.warning},
                                         {"text", other.text},
                                         {"reason", other.reason.text()},
                                         {"where", place_phrase(other.place).text()}});
    }
    for (const Mention& mention : review.mentions) {
        json["mentions"].push_back(mention_json(mention));
    }
    for (const Phrase& warning : audit.warnings) {
        json["warnings"].push_back(warning.text());
    }
    return json;
}

} // namespace kijun
