#include "cli/command.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/ingest/inputs.h"
#include "kijun/report/writers/sql_workbook.h"
#include "kijun/store/user_sql.h"

namespace kijun::cli {
namespace {

/// The result is held in memory to align its columns, so a runaway query must stop somewhere.
constexpr std::size_t largest_result = std::size_t{256} << 20U;

int sql(const Invocation& call) {
    const std::string query = call.value("SQL");
    const std::string text = query == "-" ? decode(read_input(query), input_name(query)) : query;
    // The database is closed before a pager can keep it open, and an import waiting.
    SqlResult result =
        run_sql(call.open_database(), text, call.values("VALUE"), {.bytes = largest_result});
    if (call.format() == "xlsx") {
        call.write_output(call.value("--output"), sql_workbook(std::move(result)));
    } else {
        call.print_table(result.table, Headings::as_given);
    }
    return 0;
}

const Registration sql_command({
    .name = "sql",
    .rank = 100,
    .summary = "sql.help.summary",
    .description = "sql.help.description",
    .options = {{.name = "SQL", .help = "sql.help.sql", .required = true},
                {.name = "VALUE", .help = "sql.help.value", .repeats = true},
                output_option()},
    .examples = {"kijun sql \"SELECT area_name, zone, value FROM thresholds WHERE is_current AND "
                 "warning = '暴風警報'\"",
                 "kijun sql 'SELECT warning, text FROM criteria WHERE area_name = ?' 見本町"},
    .run = sql,
    .formats = {"table", "json", "csv", "xlsx"},
});

} // namespace
} // namespace kijun::cli
