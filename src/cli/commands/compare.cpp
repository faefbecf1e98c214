#include "cli/command.h"
#include "kijun/report/diff/compare_report.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int compare(const Invocation& call) {
    const Date at = call.at();
    AreaComparison found =
        compare_areas(call.open_database(), call.values("AREA"), at, call.value("--warning"));
    if (call.has("--differences")) {
        std::erase_if(found.rows,
                      [](const ComparedRow& row) { return !row.differs() && !row.in_annex; });
    }
    if (call.format() == "table") {
        call.print(render_comparison(found, call.terminal()));
    } else if (call.format() == "json") {
        call.print_json(comparison_json(found));
    } else {
        call.print_table(comparison_table(found));
    }
    return 0;
}

const Registration compare_command({
    .name = "compare",
    .rank = 80,
    .summary = "Put the criteria of several areas side by side",
    .description = "Rows that differ in meaning are marked with !. Values in annexes belong to "
                   "single cells, and are not compared.",
    .options = {{"AREA", "", "two areas or more; a 府県予報区 stands for all of its own", true,
                 true},
                at_option(),
                {"--warning", "NAME", "only this warning or phenomenon"},
                {"--differences", "", "leave out the rows that are the same everywhere"}},
    .examples = {"kijun compare 見本町 模擬町",
                 "kijun compare 架空県 --warning 大雪 --differences"},
    .run = compare,
});

} // namespace
} // namespace kijun::cli
