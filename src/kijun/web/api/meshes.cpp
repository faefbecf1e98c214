#include "kijun/report/annex/geojson.h"
#include "kijun/report/annex/mesh_report.h"
#include "kijun/web/routes.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

Response cells(Call& call) {
    const StoredArea area = call.area();
    return download(
        (area.name.empty() ? area.code : area.name) + ".geojson",
        refusing(404, "cell", [&] { return areas_geojson(call.database(), {area}, call.at()); }));
}

Response cell(Call& call) {
    const Mesh mesh = parse_place({call.required("mesh")});
    return json_response(mesh_json(
        refusing(404, "cell", [&] { return look_up_mesh(call.database(), mesh, call.at()); })));
}

} // namespace

std::vector<Route> mesh_routes() {
    return {
        {"GET", "/api/cells", {"area", "at"}, cells},
        {"GET", "/api/cell", {"mesh", "at"}, cell},
    };
}

} // namespace kijun::web
