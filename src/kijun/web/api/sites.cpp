#include "kijun/report/sites/sites_report.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::web {
namespace {

Response site_thresholds(Call& call) {
    const std::string format = call.format({"json", "table", "xlsx", "csv"});
    const Upload& file = call.upload();
    const Date day = call.at();
    const Database& database = call.database();
    const Sites found = refusing(400, "sites", [&] {
        return look_up_sites(database, read_site_table(file.bytes, name_of(file)), day);
    });
    if (format == "json") {
        return json_response(sites_json(found));
    }
    Table table = sites_table(found);
    if (format != "table") {
        return table_download("地点の基準_" + to_string(day), format, table);
    }
    table.rows.resize(std::min(table.rows.size(), limits::shown_rows));
    const auto is_unplaced = [](const PlacedSite& site) { return site.areas.empty(); };
    return json_response({{"at", to_string(day)},
                          {"sites", found.sites.size()},
                          {"unplaced", std::ranges::count_if(found.sites, is_unplaced)},
                          {"table", rows_json(table)}});
}

} // namespace

std::vector<Route> site_routes() {
    return {{.method = "POST",
             .path = "/api/sites",
             .parameters = {"at", "format"},
             .answer = site_thresholds,
             .is_costly = true}};
}

} // namespace kijun::web
