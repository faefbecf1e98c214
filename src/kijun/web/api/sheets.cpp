#include "kijun/eval/form.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/eval/input_table.h"
#include "kijun/report/sheet/export.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/area/area_search.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/web/limits.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

Json names_json(const FoundArea& area) {
    Json json = area_json(area);
    json["kana"] = json_of(text_or_null(area.kana));
    json["english"] = json_of(text_or_null(area.english));
    json["latest_as_of"] = to_string(area.latest_as_of);
    return json;
}

Response about(Call&) {
    return json_response({{"limits",
                           {{"upload_bytes", limits::upload_bytes},
                            {"compared_areas", limits::compared_areas},
                            {"sql_csv_rows", limits::sql_csv_rows}}},
                          {"inputs", json_of(input_table(form_of_any_sheet().inputs))}});
}

Response areas(Call& call) {
    Json json = {{"areas", Json::array()}};
    for (const FoundArea& found : search_areas(call.database(), call.value("q"))) {
        json["areas"].push_back(names_json(found));
    }
    return json_response(json);
}

Response area(Call& call) {
    const StoredArea stored = call.area();
    Json json = names_json(with_listed_names(call.database(), stored));
    json.update({{"at", to_string(call.at())},
                 {"today", to_string(today())},
                 {"revisions", Json::array()},
                 {"annexes", Json::array()}});
    for (const Revision& revision : SheetLoader(call.database()).revisions(stored)) {
        json["revisions"].push_back(to_string(revision.as_of));
    }
    for (const AnnexRevision& revision : AnnexLoader(call.database()).revisions(stored.code)) {
        json["annexes"].push_back(
            {{"annex", to_string(revision.annex)}, {"as_of", to_string(revision.as_of)}});
    }
    return json_response(json);
}

Response sheet(Call& call) {
    const Sheet chosen = call.sheet();
    const AreaAnnexes annexes = AnnexLoader(call.database()).load(chosen.area.code, call.at());
    return json_response(sheet_json(chosen, summarize_annexes(chosen, annexes)));
}

Response export_sheet(Call& call) {
    const std::string format = call.format({"xlsx", "csv", "md", "json"});
    const Sheet chosen = call.sheet();
    const auto write = format == "xlsx"  ? export_xlsx
                       : format == "csv" ? export_csv
                       : format == "md"  ? export_markdown
                                         : export_json;
    return download(file_stem(chosen) + "." + format, write({chosen}));
}

} // namespace

std::vector<Route> sheet_routes() {
    return {
        {"GET", "/api/about", {}, about},
        {"GET", "/api/areas", {"q"}, areas},
        {"GET", "/api/area", {"area", "at"}, area},
        {"GET", "/api/sheet", {"area", "at"}, sheet},
        {"GET", "/api/export", {"area", "at", "format"}, export_sheet},
    };
}

} // namespace kijun::web
