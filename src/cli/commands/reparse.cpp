#include "kijun/ingest/reparse.h"

#include "cli/command.h"
#include "kijun/base/number.h"

#include <fmt/core.h>

namespace kijun::cli {
namespace {

int read_again(const Invocation& call) {
    Transaction transaction(call.database_path(), call.write_options(false));
    const ReparseReport report = reparse(transaction.database());
    if (!call.has("--dry-run")) {
        transaction.commit();
    }
    Table table{{"area_name", "forecast_area", "as_of", "criterion", "before", "after"}, {}};
    for (const ReparseChange& change : report.changes) {
        table.rows.push_back({change.area.name, change.area.forecast_area, to_string(change.as_of),
                              change.criterion, text_or_null(change.before),
                              text_or_null(change.after)});
    }
    if (call.format() != "table" || !table.rows.empty()) {
        call.print_table(table);
    }
    if (call.format() == "table") {
        call.print(fmt::format("{} read again; {} read differently{}\n",
                               counted(report.revisions, "revision"),
                               counted(report.changes.size(), "criterion", "criteria"),
                               call.has("--dry-run") ? "; nothing was written" : ""));
    }
    for (const std::string& problem : report.problems) {
        call.say("kijun: " + problem + " (its revisions stay as they were)");
    }
    return report.problems.empty() ? 0 : 1;
}

const Registration reparse_command({
    .name = "reparse",
    .rank = 130,
    .summary = "Read the stored sheets again, after an upgrade of kijun",
    .description = "The database keeps every sheet's source. A newer kijun may understand cells "
                   "that an older one left unparsed; this lists each criterion that now reads "
                   "differently.",
    .options = {{"--dry-run", "", "list the differences, and write nothing"}, wait_option()},
    .examples = {"kijun reparse --dry-run"},
    .run = read_again,
});

} // namespace
} // namespace kijun::cli
