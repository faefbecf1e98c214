#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/ingest/removal.h"

#include <unistd.h>

#include <iostream>

namespace kijun::cli {
namespace {

Table table_of(const std::vector<RemovedRevision>& plan) {
    Table table{{"area_code", "area_name", "forecast_area", "as_of", "kind", "rows", "source",
                 "falls_back_to"},
                {}};
    for (const RemovedRevision& r : plan) {
        table.rows.push_back({text_or_null(r.area.code), text_or_null(r.area.name),
                              text_or_null(r.area.forecast_area), to_string(r.as_of),
                              r.annex ? "別紙" + std::string(to_string(*r.annex)) : "sheet",
                              static_cast<std::int64_t>(r.rows), r.source,
                              text_or_null(r.previous ? to_string(*r.previous) : "")});
    }
    return table;
}

bool is_confirmed(const Invocation& call, const std::string& what) {
    if (call.terminal().width == 0 || isatty(STDIN_FILENO) == 0) {
        return false;
    }
    call.say("Remove " + what + "? This cannot be undone. [y/N]");
    std::string answer;
    std::getline(std::cin, answer);
    answer = ascii_lower(trim(answer));
    return answer == "y" || answer == "yes";
}

int remove(const Invocation& call) {
    const RemovalRequest request{call.value("AREA"), call.date("--as-of"), call.values("--annex")};
    const WriteOptions options = call.write_options(false);
    // No lock is held while the user thinks, so the plan is made again once there is one.
    const auto plan = plan_removal(call.open_database(), request);
    const std::string what = counted(plan.size(), "revision");
    call.print_table(table_of(plan));
    if (call.has("--dry-run")) {
        call.say("Would remove " + what + "; nothing was changed.");
        return 0;
    }
    if (!call.has("--yes") && !is_confirmed(call, what)) {
        throw Error("nothing was removed; --yes removes " + what + " without asking");
    }
    Transaction transaction(call.database_path(), options);
    if (plan_removal(transaction.database(), request) != plan) {
        throw Error("another program changed these revisions meanwhile; nothing was removed");
    }
    carry_out(transaction.database(), plan);
    transaction.commit();
    call.say("Removed " + what + ".");
    return 0;
}

const Registration remove_command({
    .name = "remove",
    .rank = 125,
    .summary = "Take back a revision that was imported by mistake",
    .description = "Lists what it will remove, and asks. It removes the sheet of that date, or "
                   "with --annex the annexes, and leaves every other revision as it is.",
    .options = {{"AREA", "", "an area, or a 府県予報区 for all of its areas", false, true},
                {"--as-of", "DATE", "the revision's own date; needed if there are several"},
                {"--annex", "NUMBER", "remove this annex (1-1 to 4, or all) and not the sheet",
                 true},
                {"--yes", "", "do not ask"},
                {"--dry-run", "", "list what would go, and remove nothing"},
                wait_option()},
    .examples = {"kijun remove 見本町 --as-of 2026-11-26 --dry-run"},
    .run = remove,
});

} // namespace
} // namespace kijun::cli
