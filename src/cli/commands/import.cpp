#include "kijun/ingest/import.h"

#include "cli/command.h"
#include "kijun/base/number.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/report/ingest/import_summary.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <chrono>

namespace kijun::cli {
namespace {

ImportOptions options_of(const Invocation& call) {
    const std::string code = normalize(call.value("--code"));
    if (call.has("--code") && (code.size() != 7 || !parse_count(code))) {
        throw UsageError("--code needs JMA's 7 digits, such as 9920100");
    }
    using Clock = std::chrono::steady_clock;
    const auto progress = [&call, next = Clock::now()](std::size_t done,
                                                       std::size_t total) mutable {
        if (Clock::now() >= next) {
            next = Clock::now() + std::chrono::milliseconds(100);
            call.show_progress(fmt::format("importing: {} of {}", done, counted(total, "file")));
        }
    };
    return {.strict = call.has("--strict"),
            .replace = call.has("--replace"),
            .partial = call.has("--partial"),
            .as_of = call.date("--as-of"),
            .code = code,
            .progress = progress};
}

int import(const Invocation& call) {
    const ImportOptions options = options_of(call);
    Transaction transaction(call.database_path(), call.write_options(true));
    const ImportReport report = import_files(transaction, call.values("PATH"), options);
    const bool is_accepted =
        report.refusals.empty() || (call.has("--keep-going") && report.files > 0);
    const bool is_written = is_accepted && !call.has("--dry-run");
    const auto changes = is_accepted ? changes_of_import(transaction.database(), report)
                                     : std::vector<ImportedChanges>();
    if (is_written) {
        transaction.commit();
    }

    call.show_progress("");
    for (const std::string& line : warning_lines(report, call.has("--verbose"))) {
        call.say(line);
    }
    for (const std::string& refusal : report.refusals) {
        call.say("error: " + refusal);
    }
    if (!is_accepted) {
        call.say(fmt::format("kijun: {} refused; nothing was written{}",
                             counted(report.refusals.size(), "file"),
                             report.files > 0 ? " (--keep-going stores the rest)" : ""));
    }
    if (call.format() == "json") {
        call.print_json(import_json(report, changes, is_written));
    } else if (is_accepted && call.format() == "csv") {
        call.print_table(report.sheets.empty() && !report.annexes.empty() ? annex_table(report)
                                                                          : import_table(report));
    } else if (is_accepted) {
        call.print(render_import(report, call.terminal()) +
                   render_changes(changes, call.terminal()));
        call.print(call.terminal().paint(is_written ? "Stored in " + call.database_path() + ".\n"
                                                    : "Dry run: nothing was written.\n"));
    }
    return report.refusals.empty() ? 0 : 1;
}

const Registration registration({
    .name = "import",
    .rank = 10,
    .summary = "Import sheets, annexes and the area table into the database",
    .description = "A file's content decides its kind. One import is one transaction: if a file is "
                   "refused, every refusal is listed and nothing is written. The same criteria "
                   "again for the same area and date change nothing.",
    .options = {{.name = "PATH",
                 .help = "a file, a zip, a folder (searched recursively), or - for stdin",
                 .repeats = true,
                 .required = true},
                {"--strict", "", "refuse a file with a cell that is not understood"},
                {"--dry-run", "", "report what would happen, and write nothing"},
                {"--replace", "", "replace a stored revision that differs"},
                {"--keep-going", "", "store the files that are not refused, and still exit 1"},
                {"--partial", "", "accept a sheet that is cut off"},
                {"--as-of", "DATE", "the date of a file that has none"},
                {"--code", "CODE", "the 7-digit area code of the one sheet imported"},
                {"--verbose", "", "list each repair, even where many files have the same"},
                wait_option()},
    .examples = {"kijun import samples", "kijun import samples/sheets --strict --dry-run"},
    .run = import,
});

} // namespace
} // namespace kijun::cli
