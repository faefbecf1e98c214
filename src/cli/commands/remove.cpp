#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/ingest/removal.h"

#include <unistd.h>

#include <iostream>

namespace kijun::cli {
namespace {

Table removal_table(const std::vector<RemovedRevision>& plan, const std::string& sheet) {
    Table table{{"area_code", "area_name", "forecast_area", "as_of", "kind", "rows", "source",
                 "falls_back_to"},
                {}};
    for (const RemovedRevision& r : plan) {
        table.rows.push_back({text_or_null(r.area.code), text_or_null(r.area.name),
                              text_or_null(r.area.forecast_area), to_string(r.as_of),
                              r.annex ? annex_name(*r.annex) : sheet,
                              static_cast<std::int64_t>(r.rows), r.source,
                              text_or_null(r.previous ? to_string(*r.previous) : "")});
    }
    return table;
}

bool is_confirmed(const Invocation& call, std::size_t count) {
    if (call.terminal().width == 0 || isatty(STDIN_FILENO) == 0) {
        return false;
    }
    call.say(Phrase("remove.confirm", {{"count", count}}));
    std::string answer;
    std::getline(std::cin, answer);
    answer = ascii_lower(normalize(answer));
    return answer == "y" || answer == "yes" || answer == "はい";
}

int remove(const Invocation& call) {
    const RemovalRequest request{call.value("AREA"), call.date("--as-of"), call.values("--annex")};
    const WriteOptions options = call.write_options(false);
    // No lock is held while the user thinks, so the plan is made again once there is one.
    const auto plan = plan_removal(call.open_database(), request);
    call.print_table(
        removal_table(plan, call.format() == "table" ? worded("remove.sheet") : "sheet"));
    if (call.has("--dry-run")) {
        call.say(Phrase("remove.dry_run", {{"count", plan.size()}}));
        return 0;
    }
    if (!call.has("--yes") && !is_confirmed(call, plan.size())) {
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
    .options = {{"AREA", "", "remove.help.area", false, true},
                {"--as-of", "DATE", "remove.help.as_of"},
                {"--annex", "NUMBER", "remove.help.annex", true},
                {"--yes", "", "remove.help.yes"},
                {"--dry-run", "", "remove.help.dry_run"},
                wait_option()},
    .examples = {"kijun remove 見本町 --as-of 2026-11-26 --dry-run"},
    .run = remove,
});

} // namespace
} // namespace kijun::cli
