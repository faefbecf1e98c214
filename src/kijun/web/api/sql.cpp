#include "kijun/report/writers/sql_workbook.h"
#include "kijun/store/area/area_search.h"
#include "kijun/store/dictionary.h"
#include "kijun/store/user_sql.h"
#include "kijun/web/cookbook.h"
#include "kijun/web/embedded.h"
#include "kijun/web/example_values.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::web {
namespace {

bool speaks_japanese() {
    return current_language() == Language::japanese;
}

Json views_json(const Database& database) {
    Json views = Json::array();
    for (const ViewColumn& each : load_dictionary(database)) {
        if (views.empty() || views.back().at("name") != each.view) {
            views.push_back({{"name", each.view}, {"columns", each.column}});
        } else {
            views.back()["columns"].get_ref<std::string&>() += ", " + each.column;
        }
        views.back()["dictionary"].push_back(
            {{"column", each.column},
             {"label", speaks_japanese() ? each.label_ja : each.column},
             {"description", speaks_japanese() ? each.description_ja : each.description_en}});
    }
    return views;
}

Response cookbook(Call& call) {
    Json json = {{"questions", Json::array()},
                 {"views", views_json(call.database())},
                 {"latest_as_of", nullptr}};
    const std::optional<StoredArea> area =
        call.value("area").empty() ? std::nullopt : std::optional(call.area());
    const ExampleValues examples(call.database(), area);
    for (const Recipe& recipe : read_cookbook(cookbook_files().front().bytes)) {
        json["questions"].push_back({{"title", recipe.title},
                                     {"japanese_title", recipe.japanese_title},
                                     {"sql", examples.put_into(recipe.sql)}});
    }
    if (const std::vector<FoundArea> all = search_areas(call.database(), ""); !all.empty()) {
        json["latest_as_of"] =
            to_string(std::ranges::max_element(all, {}, &FoundArea::latest_as_of)->latest_as_of);
    }
    return json_response(json);
}

Response sql(Call& call) {
    const std::string format = call.format({"json", "csv", "xlsx"});
    const std::string& text = call.upload().bytes;
    if (text.size() > limits::sql_text_bytes) {
        throw Refusal(
            413, "too_large",
            Phrase("web.sql_too_long", {{"most", std::to_string(limits::sql_text_bytes)}}));
    }
    const SqlLimits bounds{.rows = format == "json" ? limits::shown_rows : limits::sql_csv_rows,
                           .bytes = limits::sql_result_bytes,
                           .milliseconds = limits::sql_milliseconds,
                           .value_bytes = limits::sql_value_bytes,
                           .memory_bytes = limits::sql_memory_bytes,
                           .views_only = true};
    const SqlResult result =
        refusing(400, "sql", [&] { return run_sql(call.database(), text, {}, bounds); });
    if (format == "json") {
        Json json = rows_json(result.table);
        json.update({{"labels", speaks_japanese() ? result.labels : result.table.columns},
                     {"truncated", result.truncated}});
        return json_response(json);
    }
    if (result.truncated) {
        // A file cannot say that it was cut short.
        throw Refusal(400, "sql",
                      Phrase("web.sql_too_many_rows", {{"most", std::to_string(bounds.rows)}}));
    }
    return format == "xlsx" ? download("kijun.xlsx", sql_workbook(result))
                            : table_download("kijun", format, result.table);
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
