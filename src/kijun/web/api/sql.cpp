#include "kijun/store/user_sql.h"
#include "kijun/web/cookbook.h"
#include "kijun/web/embedded.h"
#include "kijun/web/example_values.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

constexpr const char* views_sql = R"(
    SELECT name, (SELECT group_concat(name, ', ') FROM pragma_table_info(v.name)) AS columns
    FROM sqlite_schema v WHERE type = 'view' ORDER BY name)";
constexpr const char* dates_sql =
    "SELECT min(as_of) AS first_as_of, max(as_of) AS latest_as_of FROM revisions";

Response cookbook(Call& call) {
    Json json = {{"questions", Json::array()},
                 {"views", json_of(run_sql(call.database(), views_sql).table)}};
    const std::optional<StoredArea> area =
        call.value("area").empty() ? std::nullopt : std::optional(call.area());
    ExampleValues examples(call.database(), area);
    for (const Recipe& recipe : read_cookbook(cookbook_files().front().bytes)) {
        json["questions"].push_back({{"title", recipe.title},
                                     {"japanese_title", recipe.japanese_title},
                                     {"sql", examples.put_into(recipe.sql)}});
    }
    json.update(json_of(run_sql(call.database(), dates_sql).table).front());
    return json_response(json);
}

/// Rows as arrays, since JavaScript reorders an object's keys that look like numbers.
Json result_json(const SqlResult& result) {
    Json rows = Json::array();
    for (const std::vector<Value>& values : result.table.rows) {
        Json& row = rows.emplace_back(Json::array());
        for (const Value& value : values) {
            row.push_back(json_of(value));
        }
    }
    return {{"columns", result.table.columns},
            {"truncated", result.truncated},
            {"rows", std::move(rows)}};
}

Response sql(Call& call) {
    const bool wants_csv = call.format({"json", "csv"}) == "csv";
    const std::string& text = call.upload().bytes;
    if (text.size() > limits::sql_text_bytes) {
        throw Refusal(
            413, "too_large",
            Phrase("web.sql_too_long", {{"most", std::to_string(limits::sql_text_bytes)}}));
    }
    const SqlLimits bounds{.rows = wants_csv ? limits::sql_csv_rows : limits::sql_rows,
                           .bytes = limits::sql_result_bytes,
                           .milliseconds = limits::sql_milliseconds,
                           .value_bytes = limits::sql_value_bytes,
                           .memory_bytes = limits::sql_memory_bytes,
                           .views_only = true};
    const SqlResult result =
        refusing(400, "sql", [&] { return run_sql(call.database(), text, {}, bounds); });
    if (wants_csv && result.truncated) {
        // A file cannot say that it was cut short.
        throw Refusal(400, "sql",
                      Phrase("web.sql_too_many_rows", {{"most", std::to_string(bounds.rows)}}));
    }
    return wants_csv ? csv_download("kijun", result.table) : json_response(result_json(result));
}

} // namespace

std::vector<Route> sql_routes() {
    return {
        {"GET", "/api/cookbook", {"area"}, cookbook},
        {.method = "POST",
         .path = "/api/sql",
         .parameters = {"format"},
         .answer = sql,
         .is_costly = true},
    };
}

} // namespace kijun::web
