#include "cli/command.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/ingest/inputs.h"
#include "kijun/store/user_sql.h"

namespace kijun::cli {
namespace {

/// The result is held in memory to align its columns, so a runaway query must stop somewhere.
constexpr std::size_t largest_result = std::size_t{256} << 20U;

int sql(const Invocation& call) {
    const std::string query = call.value("SQL");
    const std::string text = query == "-" ? decode(read_input(query), input_name(query)) : query;
    const Database database = call.open_database();
    call.print_table(
        run_sql(database, text, call.values("VALUE"), {.bytes = largest_result}).table);
    return 0;
}

const Registration sql_command({
    .name = "sql",
    .rank = 100,
    .summary = "Run a read-only SQL query",
    .description = "The main views are criteria and thresholds. docs/schema.md describes them all, "
                   "and docs/cookbook.md has queries to start from. The query cannot write, attach "
                   "or load anything.",
    .options = {{.name = "SQL",
                 .help = "one statement, or - to read it from stdin",
                 .required = true},
                {.name = "VALUE", .help = "text for each ? of the statement", .repeats = true}},
    .examples = {"kijun sql \"SELECT area_name, zone, value FROM thresholds WHERE is_latest AND "
                 "warning = '暴風警報'\"",
                 "kijun sql 'SELECT warning, text FROM criteria WHERE area_name = ?' 見本町"},
    .run = sql,
});

} // namespace
} // namespace kijun::cli
