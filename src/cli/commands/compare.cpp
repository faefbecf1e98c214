#include "cli/command.h"
#include "kijun/report/diff/compare_report.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/store/area/areas.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int compare(const Invocation& call) {
    const Date at = call.at();
    AreaComparison found =
        compare_areas(call.open_database(), call.values("AREA"), at, call.value("--warning"));
    if (!found.without_sheet.empty()) {
        call.say(Phrase("compare.without_sheet", {{"areas", area_labels(found.without_sheet)}}));
    }
    if (call.has("--differences")) {
        std::erase_if(found.rows, [](const ComparedRow& row) {
            return !row.differs() && !row.in_annex && !row.is_cut_off();
        });
    }
    const std::string path = call.value("--output");
    if (call.format() == "table") {
        call.write_output(
            path,
            render_comparison(found, path.empty() || path == "-" ? call.terminal() : Terminal()));
    } else if (call.format() == "json") {
        call.write_output(path, dump(comparison_json(found)));
    } else {
        const Table table = comparison_table(found);
        call.print_table(call.format() == "xlsx" ? with_worded_flags(table) : table);
    }
    return 0;
}

const Registration compare_command({
    .name = "compare",
    .rank = 80,
    .summary = "compare.help.summary",
    .description = "compare.help.description",
    .options = {{"AREA", "", "compare.help.area", true, true},
                at_option(),
                {"--warning", "NAME", "diff.help.warning"},
                {"--differences", "", "compare.help.differences"},
                output_option()},
    .examples = {"kijun compare 見本町 模擬町",
                 "kijun compare 架空県 --warning 大雪 --differences"},
    .run = compare,
    .formats = {"table", "json", "csv", "xlsx"},
});

} // namespace
} // namespace kijun::cli
