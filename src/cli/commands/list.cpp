#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/report/ingest/keeping_tables.h"
#include "kijun/store/area/area_listing.h"

#include <algorithm>

namespace kijun::cli {
namespace {

int list(const Invocation& call) {
    if (call.has("--imports")) {
        if (call.has("AREA") || call.has("--revisions") || call.has("--annexes")) {
            throw UsageError(Phrase("list.imports_alone"));
        }
        call.print_table(
            imports_table(imported_files(call.open_database()), call.format() == "table"));
        return 0;
    }
    const auto table_of = call.has("--annexes")     ? list_annex_revisions
                          : call.has("--revisions") ? list_revisions
                                                    : list_areas;
    Table table = table_of(call.open_database(), call.value("AREA"));
    const auto layout = std::ranges::find(table.columns, "layout");
    if (layout != table.columns.end() && call.format() == "table") {
        for (std::vector<Value>& row : table.rows) {
            Value& value = row.at(static_cast<std::size_t>(layout - table.columns.begin()));
            value = worded("list.layout." + to_text(value));
        }
    }
    call.print_table(table);
    return 0;
}

const Registration list_command({
    .name = "list",
    .rank = 20,
    .summary = "list.help.summary",
    .options = {{"AREA", "", "list.help.area"},
                {"--revisions", "", "list.help.revisions"},
                {"--annexes", "", "list.help.annexes"},
                {"--imports", "", "list.help.imports"}},
    .examples = {"kijun list", "kijun list 架空県 --revisions", "kijun list --imports"},
    .run = list,
});

} // namespace
} // namespace kijun::cli
