#include "kijun/ingest/reparse.h"

#include "cli/command.h"

namespace kijun::cli {
namespace {

int read_again(const Invocation& call) {
    Transaction transaction(call.database_path(), call.write_options(false));
    const ReparseReport report = reparse(transaction.database());
    if (!call.has("--dry-run")) {
        transaction.commit();
    }
    Table table{{"area_name", "forecast_area", "as_of", "criterion", "before", "after"}, {}};
    const Language language = call.format() == "table" ? current_language() : Language::english;
    for (const ReparseChange& change : report.changes) {
        table.rows.push_back({change.area.name, change.area.forecast_area, to_string(change.as_of),
                              change.criterion, text_or_null(change.before.in(language)),
                              text_or_null(change.after.in(language))});
    }
    if (call.format() != "table" || !table.rows.empty()) {
        call.print_table(table);
    }
    if (call.format() == "table") {
        call.print(worded(call.has("--dry-run") ? "reparse.dry_run" : "reparse.done",
                          {{"revisions", report.revisions}, {"criteria", report.changes.size()}}) +
                   "\n");
    }
    for (const Phrase& cause : report.problems) {
        call.say(Phrase("reparse.problem", {{"cause", cause}}));
    }
    return report.problems.empty() ? 0 : 1;
}

const Registration reparse_command({
    .name = "reparse",
    .rank = 130,
    .summary = "reparse.help.summary",
    .description = "reparse.help.description",
    .options = {{"--dry-run", "", "reparse.help.dry_run"}, wait_option()},
    .examples = {"kijun reparse --dry-run"},
    .run = read_again,
});

} // namespace
} // namespace kijun::cli
