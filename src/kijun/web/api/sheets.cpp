#include "kijun/eval/form.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/eval/input_table.h"
#include "kijun/report/sheet/export.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

Response about(Call& call) {
    return json_response({{"limits",
                           {{"upload_bytes", limits::upload_bytes},
                            {"compared_areas", limits::compared_areas},
                            {"sql_csv_rows", limits::sql_csv_rows},
                            {"plan_bytes", limits::plan_bytes},
                            {"import_bytes", limits::import_bytes}}},
                          {"inputs", json_of(input_table(form_of_any_sheet().inputs))},
                          {"allows_import", call.site().allows_import()}});
}

Response sheet(Call& call) {
    const Sheet chosen = call.sheet();
    const AreaAnnexes annexes = AnnexLoader(call.database()).load(chosen.area, call.at());
    return json_response(sheet_json(chosen, summarize_annexes(chosen, annexes)));
}

Response export_sheet(Call& call) {
    std::vector<std::string> extensions;
    for (const ExportFormat& each : export_formats()) {
        extensions.emplace_back(each.extension);
    }
    const std::string extension = call.format(extensions);
    const Sheet chosen = call.sheet();
    return download(file_stem(chosen) + "." + extension,
                    find_export_format(extension)->write({chosen}));
}

} // namespace

std::vector<Route> sheet_routes() {
    return {
        {"GET", "/api/about", {}, about},
        {"GET", "/api/sheet", {"area", "at"}, sheet},
        {"GET", "/api/export", {"area", "at", "format"}, export_sheet},
    };
}

} // namespace kijun::web
