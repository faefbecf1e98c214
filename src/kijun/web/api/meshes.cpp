#include "kijun/diff/annex/mesh_moves.h"
#include "kijun/eval/annex/mesh_file.h"
#include "kijun/report/annex/geojson.h"
#include "kijun/report/annex/mesh_report.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/eval/mesh_map_report.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

#include <set>

namespace kijun::web {
namespace {

Response cells(Call& call) {
    const std::vector<StoredArea> areas = call.areas();
    return download(
        call.areas_name(areas) + ".geojson", refusing(404, "cell", [&] {
            return areas_geojson(call.database(), {areas.begin(), areas.end()}, call.at());
        }));
}

Response cell(Call& call) {
    const Mesh mesh = parse_place({call.required("mesh")});
    return json_response(mesh_json(
        refusing(404, "cell", [&] { return look_up_mesh(call.database(), mesh, call.at()); })));
}

Response judged_map(Call& call) {
    const std::string format = call.format({"json", "xlsx", "csv"});
    const std::vector<StoredArea> areas = call.areas();
    Question question{.day = call.at(), .is_day_assumed = !call.date("at")};
    if (const std::string rain = call.value("rain_1h"); !rain.empty()) {
        refusing(400, "input", [&] { question.set("rain_1h", rain); });
    }
    const Upload& file = call.upload();
    refusing(400, "grid", [&] { set_mesh_file(question, file.bytes, name_of(file)); });
    const std::vector<AreaMap> maps =
        refusing(400, "input", [&] { return judge_map(call.database(), areas, question); });
    if (format == "json") {
        return json_response(map_json(maps));
    }
    return table_download(call.areas_name(areas) + "_到達した格子", format,
                          with_worded_headings(with_worded_flags(reached_meshes_table(maps))));
}

Response changed_meshes(Call& call) {
    call.required("from");
    const DiffOptions options{
        .from = call.date("from"), .to = call.at(), .listing = Listing::brief};
    const std::optional<Annex> only = parse_annex(call.value("annex"));
    if (!only && !call.value("annex").empty()) {
        throw Refusal(400, "request", Phrase("web.no_annex", {{"annex", call.value("annex")}}));
    }
    Json areas = Json::array();
    std::set<std::string_view> annexes;
    // One area at a time, since a listing has a limit that a prefecture's meshes could pass.
    for (const StoredArea& area : call.areas()) {
        const Diff found = refusing(
            404, "revision", [&] { return diff_stored(call.database(), key_of(area), options); });
        const MeshMoves moves =
            mesh_moves(call.database(), found.areas.at(0), options.from.value(), call.at(), only);
        Json& json = areas.emplace_back(area_json(area));
        json.update({{"others", to_string(moves.others)}, {"meshes", Json::array()}});
        for (const auto& [mesh, move] : moves.meshes) {
            json["meshes"].push_back({{"mesh", mesh}, {"verdict", to_string(move)}});
        }
        for (const Annex annex : moves.annexes) {
            annexes.insert(to_string(annex));
        }
    }
    return json_response({{"areas", std::move(areas)}, {"annexes", annexes}});
}

} // namespace

std::vector<Route> mesh_routes() {
    return {
        {.method = "GET",
         .path = "/api/cells",
         .parameters = {"area", "at"},
         .answer = cells,
         .is_costly = true},
        {"GET", "/api/cell", {"mesh", "at"}, cell},
        {.method = "POST",
         .path = "/api/map",
         .parameters = {"area", "at", "rain_1h", "format"},
         .answer = judged_map,
         .is_costly = true},
        {.method = "GET",
         .path = "/api/changed-meshes",
         .parameters = {"area", "from", "at", "annex"},
         .answer = changed_meshes,
         .is_costly = true},
    };
}

} // namespace kijun::web
