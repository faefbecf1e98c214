#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/report/diff/diff_table.h"
#include "kijun/report/diff/history_report.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <iterator>

namespace kijun::cli {
namespace {

int history(const Invocation& call) {
    if (call.has("WARNING") && call.has("--warning")) {
        throw UsageError(Phrase("history.warning_twice"));
    }
    const std::vector<History> found = histories_of(
        call.open_database(), call.value("AREA"), call.value("WARNING") + call.value("--warning"));
    if (call.format() == "table") {
        for (const History& each : found) {
            call.print((&each == found.data() ? "" : "\n") + render_history(each, call.terminal()));
        }
    } else if (call.format() == "json") {
        Json list = Json::array();
        std::ranges::transform(found, std::back_inserter(list), history_json);
        call.print_json(found.size() == 1 ? list.front() : list);
    } else {
        Diff all;
        for (const History& each : found) {
            std::ranges::transform(each.entries, std::back_inserter(all.areas),
                                   &HistoryEntry::diff);
        }
        call.print_table(diff_table(all));
    }
    return 0;
}

const Registration history_command({
    .name = "history",
    .rank = 70,
    .summary = "history.help.summary",
    .description = "history.help.description",
    .options = {{.name = "AREA", .help = "history.help.area", .required = true},
                {"WARNING", "", "diff.help.warning"},
                {"--warning", "NAME", "history.help.warning"}},
    .examples = {"kijun history 見本町", "kijun history 見本町 大雪警報"},
    .run = history,
});

} // namespace
} // namespace kijun::cli
