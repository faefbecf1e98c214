#include "kijun/check/check.h"

#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"

#include <fmt/core.h>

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
             finding.message});
    }
    return table;
}

std::string render_findings(const CheckReport& report, const Terminal& terminal) {
    std::string text;
    std::string last_title;
    for (const Finding& finding : report.findings) {
        const std::string title = finding.as_of
                                      ? fmt::format("{} as of {} ({})", finding.area.full_name(),
                                                    to_string(*finding.as_of), finding.source)
                                      : "the database";
        if (title != last_title) {
            text += terminal.paint(last_title = title, Color::bold) + "\n";
        }
        const std::string line =
            finding.source_line > 0 ? fmt::format("line {}: ", finding.source_line) : "";
        text += "  " + terminal.paint(finding.kind, Color::yellow) +
                terminal.paint(": " + line + finding.message) + "\n";
    }
    if (report.is_damaged()) {
        return text + "The database is damaged. Restore a copy, or import into a new file.\n";
    }
    return text + fmt::format("integrity ok; {} checked; {}\n",
                              counted(report.revisions, "revision"),
                              counted(report.findings.size(), "finding"));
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
    .summary = "Check the database's integrity, and list what is unparsed, suspicious or missing",
    .description = "A value is suspicious if it lies outside the range that offices use, or if a "
                   "注意報 is no easier to reach than its 警報. The exit status is 1 if the "
                   "database is damaged.",
    .options = {{"--strict", "", "exit 1 on any finding"}},
    .examples = {"kijun check"},
    .run = check,
});

} // namespace
} // namespace kijun::cli
