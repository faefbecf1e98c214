#include "kijun/check/check.h"

#include "cli/command.h"
#include "kijun/base/catalogue.h"

namespace kijun::cli {
namespace {

Table findings_table(const CheckReport& report) {
    Table table{{"kind", "area_code", "area_name", "forecast_area", "as_of", "source",
                 "source_line", "message"},
                {}};
    for (const Finding& finding : report.findings) {
        table.rows.push_back(
            {finding.kind, text_or_null(finding.area.code), text_or_null(finding.area.name),
             text_or_null(finding.area.forecast_area),
             text_or_null(finding.as_of ? to_string(*finding.as_of) : ""),
             text_or_null(finding.source),
             finding.source_line > 0 ? Value(std::int64_t{finding.source_line}) : Value(),
             finding.cause.text()});
    }
    return table;
}

std::string render_findings(const CheckReport& report, const Terminal& terminal) {
    std::string text;
    std::string last_title;
    for (const Finding& finding : report.findings) {
        const std::string title =
            finding.as_of
                ? worded("check.title",
                         {{"title", revision_title(finding.area.full_name(), *finding.as_of)},
                          {"source", finding.source}})
                : worded("check.whole");
        if (title != last_title) {
            text += terminal.paint(last_title = title, Color::bold) + "\n";
        }
        const Phrase cause =
            finding.source_line > 0
                ? Phrase("check.at_line", {{"line", finding.source_line}, {"cause", finding.cause}})
                : finding.cause;
        const std::string kind = "check.kind." + finding.kind;
        const bool has_name = !catalogue_pattern(kind, Language::english).empty();
        text += "  " + terminal.paint(has_name ? worded(kind) : finding.kind, Color::yellow) +
                terminal.paint(": " + cause.text()) + "\n";
    }
    const Phrase end = report.is_damaged()
                           ? Phrase("check.damaged")
                           : Phrase("check.sound", {{"revisions", report.revisions},
                                                    {"findings", report.findings.size()}});
    return text + end.text() + "\n";
}

int check(const Invocation& call) {
    const CheckReport report = check_database(call.open_database());
    if (call.format() == "table") {
        call.print(render_findings(report, call.terminal()));
    } else {
        call.print_table(findings_table(report));
    }
    return report.is_damaged() || (call.has("--strict") && !report.findings.empty()) ? 1 : 0;
}

const Registration check_command({
    .name = "check",
    .rank = 120,
    .summary = "check.help.summary",
    .description = "check.help.description",
    .options = {{"--strict", "", "check.help.strict"}},
    .examples = {"kijun check"},
    .run = check,
});

} // namespace
} // namespace kijun::cli
