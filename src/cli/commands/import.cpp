#include "kijun/ingest/import.h"

#include "cli/command.h"
#include "kijun/base/number.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/report/ingest/import_summary.h"

#include <nlohmann/json.hpp>

#include <chrono>

namespace kijun::cli {
namespace {

ImportOptions options_of(const Invocation& call) {
    const std::string code = normalize(call.value("--code"));
    if (call.has("--code") && (code.size() != 7 || !parse_count(code))) {
        throw UsageError(Phrase("import.bad_code"));
    }
    using Clock = std::chrono::steady_clock;
    const auto progress = [&call, next = Clock::now()](std::size_t done,
                                                       std::size_t total) mutable {
        if (Clock::now() >= next) {
            next = Clock::now() + std::chrono::milliseconds(100);
            call.show_progress(worded("import.progress", {{"done", done}, {"total", total}}));
        }
    };
    return {.strict = call.has("--strict"),
            .replace = call.has("--replace"),
            .partial = call.has("--partial"),
            .as_of = call.date("--as-of"),
            .code = code,
            // With --replace, what would be lost is found first, and then put to the user.
            .accept_loss = call.has("--accept-loss") ||
                           (call.has("--replace") && (call.has("--yes") || call.can_ask())),
            .progress = progress};
}

/// Lists what an accepted import drops. Throws Error unless the user wants that.
void confirm_losses(const Invocation& call, const ImportReport& report) {
    for (const ImportLoss& loss : report.losses) {
        call.say(Phrase("import.loss", {{"cause", located({loss.file}, loss.what)}}));
    }
    if (!report.losses.empty() && !call.has("--accept-loss") && !call.has("--yes") &&
        !call.has("--dry-run") && !call.confirm(Phrase("import.confirm_loss"))) {
        throw Error(Phrase("import.unconfirmed"));
    }
}

int import(const Invocation& call) {
    const ImportOptions options = options_of(call);
    Transaction transaction(call.database_path(), call.write_options(true));
    const ImportReport report = import_files(transaction, call.values("PATH"), options);
    const bool is_accepted =
        report.refusals.empty() || (call.has("--keep-going") && report.files > 0);
    const bool is_written = is_accepted && !call.has("--dry-run");
    const auto changes = is_accepted ? changes_of_import(transaction.database(), report) : Diff();
    call.show_progress("");
    if (is_accepted && options.accept_loss) {
        confirm_losses(call, report);
    }
    if (is_written) {
        transaction.commit();
    }

    for (const std::string& line : warning_lines(report, call.has("--verbose"))) {
        call.say(line);
    }
    for (const Phrase& refusal : report.refusal_causes) {
        call.say(Phrase("import.error", {{"cause", refusal}}));
    }
    if (!report.losses.empty() && !options.accept_loss) {
        call.say(Phrase(options.replace ? "import.loss_needs_yes" : "import.loss_needs_flag"));
    }
    if (!is_accepted) {
        call.say(Phrase(report.files > 0 ? "import.some_refused" : "import.all_refused",
                        {{"count", report.refusals.size()}}));
    }
    if (call.format() == "json") {
        call.print_json(import_json(report, changes, is_written));
    } else if (is_accepted && call.format() == "csv") {
        call.print_table(report.sheets.empty() && !report.annexes.empty() ? annex_table(report)
                                                                          : import_table(report));
    } else if (is_accepted) {
        call.print(render_import(report, call.terminal()) +
                   render_import_changes(changes, call.terminal()));
        const Phrase end = is_written ? Phrase("import.stored", {{"path", call.database_path()}})
                                      : Phrase("import.dry_run");
        call.print(call.terminal().paint(end.text() + "\n"));
    }
    return report.refusals.empty() ? 0 : 1;
}

const Registration registration({
    .name = "import",
    .rank = 10,
    .summary = "import.help.summary",
    .description = "import.help.description",
    .options = {{.name = "PATH", .help = "import.help.path", .repeats = true, .required = true},
                {"--strict", "", "import.help.strict"},
                {"--dry-run", "", "import.help.dry_run"},
                {"--replace", "", "import.help.replace"},
                {"--yes", "", "import.help.yes"},
                {"--accept-loss", "", "import.help.accept_loss"},
                {"--keep-going", "", "import.help.keep_going"},
                {"--partial", "", "import.help.partial"},
                {"--as-of", "DATE", "import.help.as_of"},
                {"--code", "CODE", "import.help.code"},
                {"--verbose", "", "import.help.verbose"},
                wait_option()},
    .examples = {"kijun import samples", "kijun import samples/sheets --strict --dry-run"},
    .run = import,
});

} // namespace
} // namespace kijun::cli
