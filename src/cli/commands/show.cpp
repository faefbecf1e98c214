#include "cli/command.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/sheet/sheet_text.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <nlohmann/json.hpp>

namespace kijun::cli {
namespace {

int show(const Invocation& call) {
    const Date at = call.at();
    const Database database = call.open_database();
    const Sheet sheet = SheetLoader(database).load(resolve_area(database, call.value("AREA")), at);
    const AnnexSummaries summaries =
        summarize_annexes(sheet, AnnexLoader(database).load(sheet.area, at));
    if (call.format() == "table") {
        call.print(render_sheet(sheet, call.terminal(), annex_lines(summaries)));
    } else if (call.format() == "json") {
        call.print_json(sheet_json(sheet, summaries));
    } else {
        Table table = criteria_table(sheet);
        table.columns.emplace_back("annex_values");
        const std::vector<std::string> lines = annex_lines(summaries);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            table.rows[i].push_back(text_or_null(lines[i]));
        }
        call.print_table(table);
    }
    return 0;
}

const Registration show_command({
    .name = "show",
    .rank = 30,
    .summary = "show.help.summary",
    .description = "show.help.description",
    .options = {area_argument(), at_option()},
    .examples = {"kijun show 見本町", "kijun show 架空県/見本町 --at 令和8年6月1日 --format json"},
    .run = show,
});

} // namespace
} // namespace kijun::cli
