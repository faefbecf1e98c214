#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/report/ingest/keeping_tables.h"

namespace kijun::cli {
namespace {

int remove(const Invocation& call) {
    const RemovalRequest request{call.value("AREA"), call.date("--as-of"), call.values("--annex"),
                                 call.value("--file")};
    const WriteOptions options = call.write_options(false);
    // No lock is held while the user thinks, so the plan is made again once there is one.
    const auto plan = plan_removal(call.open_database(), request);
    call.print_table(removal_table(plan, call.format() == "table"));
    if (call.has("--dry-run")) {
        call.say(Phrase("remove.dry_run", {{"count", plan.size()}}));
        return 0;
    }
    if (!call.has("--yes") && !call.confirm(Phrase("remove.confirm", {{"count", plan.size()}}))) {
        throw Error(Phrase("remove.unconfirmed", {{"count", plan.size()}}));
    }
    Transaction transaction(call.database_path(), options);
    if (plan_removal(transaction.database(), request) != plan) {
        throw Error(Phrase("remove.changed"));
    }
    carry_out(transaction.database(), plan);
    transaction.commit();
    call.say(Phrase("remove.done", {{"count", plan.size()}}));
    return 0;
}

const Registration remove_command({
    .name = "remove",
    .rank = 125,
    .summary = "remove.help.summary",
    .description = "remove.help.description",
    .options = {{"AREA", "", "remove.help.area"},
                {"--as-of", "DATE", "remove.help.as_of"},
                {"--annex", "NUMBER", "remove.help.annex", true},
                {"--file", "FILE", "remove.help.file"},
                {"--yes", "", "remove.help.yes"},
                {"--dry-run", "", "remove.help.dry_run"},
                wait_option()},
    .examples = {"kijun remove 見本町 --as-of 2026-11-26 --dry-run"},
    .run = remove,
});

} // namespace
} // namespace kijun::cli
