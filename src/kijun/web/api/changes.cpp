#include "kijun/report/amendment/amendment.h"
#include "kijun/report/diff/compare_report.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/web/limits.h"
#include "kijun/web/routes.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

Diff diff_of(Call& call, const StoredArea& area) {
    const DiffOptions options{
        .from = call.date("from"), .to = call.date("to"), .cells = call.value("cells") == "1"};
    return refusing(404, "revision",
                    [&] { return diff_stored(call.database(), area.full_name(), options); });
}

Response diff(Call& call) {
    Diff found = diff_of(call, call.area());
    // A line has 151 values, and an area up to thousands of lines. /api/cell gives any one's.
    for (AnnexChange& grid : found.grids) {
        for (AnnexRowChange& cell : grid.cells) {
            if (!cell.mesh.empty()) {
                cell.values.clear();
            }
        }
    }
    return json_response(diff_json(found));
}

Json runs_json(const Runs& runs) {
    Json json = Json::array();
    for (const TextRun& run : runs) {
        json.push_back({{"text", run.text}, {"marked", run.marked}});
    }
    return json;
}

Json amendment_json(const Amendment& table) {
    Json rows = Json::array();
    for (const AmendmentRow& row : table.rows) {
        rows.push_back({{"label", row.label},
                        {"after", runs_json(row.after)},
                        {"before", runs_json(row.before)},
                        {"remarks", row.remarks}});
    }
    return {{"subtitle", table.subtitle},
            {"headings", table.headings},
            {"rows", std::move(rows)},
            {"notes", table.notes}};
}

Response amendment(Call& call) {
    const std::string format = call.format({"json", "xlsx", "html"});
    const StoredArea area = call.area();
    const Diff found = diff_of(call, area);
    if (format != "json") {
        return download(area.name + "_新旧対照表." + format,
                        format == "xlsx" ? amendment_xlsx(found) : amendment_html(found));
    }
    Json json = {{"tables", Json::array()}};
    for (const Amendment& table : amendments_of(found)) {
        json["tables"].push_back(amendment_json(table));
    }
    return json_response(json);
}

Response compare(Call& call) {
    const bool wants_csv = call.format({"json", "csv"}) == "csv";
    const std::vector<std::string> names = call.values("area");
    if (names.size() < 2 || names.size() > limits::compared_areas) {
        throw Refusal(400, "request",
                      fmt::format("give area from 2 to {} times", limits::compared_areas));
    }
    std::vector<Sheet> sheets;
    sheets.reserve(names.size());
    for (const std::string& name : names) {
        sheets.push_back(call.sheet(call.area(name)));
    }
    const AreaComparison comparison = compare_sheets(sheets);
    return wants_csv ? csv_download(file_stem(sheets[0]) + "_比較", comparison_table(comparison))
                     : json_response(comparison_json(comparison));
}

} // namespace

std::vector<Route> change_routes() {
    return {
        {"GET", "/api/diff", {"area", "from", "to", "cells"}, diff},
        {"GET", "/api/amendment", {"area", "from", "to", "format"}, amendment},
        {"GET", "/api/compare", {"area", "at", "format"}, compare},
    };
}

} // namespace kijun::web
