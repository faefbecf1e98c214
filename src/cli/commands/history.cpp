#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/report/diff/diff_table.h"
#include "kijun/report/diff/history_report.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int history(const Invocation& call) {
    if (call.has("WARNING") && call.has("--warning")) {
        throw UsageError(Phrase("history.warning_twice"));
    }
    const History found = history_of(call.open_database(), call.value("AREA"),
                                     call.value("WARNING") + call.value("--warning"));
    if (call.format() == "table") {
        call.print(render_history(found, call.terminal()));
    } else if (call.format() == "json") {
        call.print_json(history_json(found));
    } else {
        call.print_table(diff_table(found.as_diff()));
    }
    return 0;
}

const Registration history_command({
    .name = "history",
    .rank = 70,
    .summary = "history.help.summary",
    .description = "history.help.description",
    .options = {area_argument(),
                {"WARNING", "", "diff.help.warning"},
                {"--warning", "NAME", "history.help.warning"}},
    .examples = {"kijun history 見本町", "kijun history 見本町 大雪警報"},
    .run = history,
});

} // namespace
} // namespace kijun::cli
