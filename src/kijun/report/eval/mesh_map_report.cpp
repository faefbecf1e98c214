#include "kijun/report/eval/mesh_map_report.h"

#include "kijun/model/rule/wording.h"
#include "kijun/model/weather/mesh_analysis.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/eval/reason.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

/// Of the result at `position`. `reasons` has one for each result.
std::string reason_in_mesh(std::size_t position, MeshDoubt doubt, const Answer& answer,
                           const std::vector<std::string>& reasons) {
    constexpr std::string_view doubts[] = {"", "map.no_value", "map.no_rain", "map.within_step",
                                           "mesh_eval.which_river"};
    const Result& result = answer.evaluation.results[position];
    const std::string why = doubt != MeshDoubt::none
                                ? worded(doubts[static_cast<std::size_t>(doubt)])
                                : reasons[position];
    return worded("base.at", {{"place", result_label(result, *answer.sheet)}, {"cause", why}});
}

Json mapped_mesh_json(const AreaMap& map, const MappedMesh& mapped,
                      const std::vector<std::string>& reasons) {
    const Result* met = map.answer && !mapped.met.empty()
                            ? &map.answer->evaluation.results[mapped.met.front()]
                            : nullptr;
    Json values = Json::object();
    for (const auto& [quantity, value] : named_values(mapped.values.value_or(MeshWeather()))) {
        Json& kept = values[std::string(quantity)];
        kept = json_of(kept.is_null() ? value : std::max(value, kept.get<double>()));
    }
    Json reason;
    if (map.answer && mapped.open) {
        reason = reason_in_mesh(*mapped.open, mapped.doubt, *map.answer, reasons);
    } else if (map.answer && mapped.nearly) {
        reason = reason_in_mesh(*mapped.nearly, MeshDoubt::within_step, *map.answer, reasons);
    } else if (mapped.verdict == Verdict::unknown) {
        reason =
            (map.answer ? Phrase("eval.no_mesh_threshold", {{"area", map.area.name}}) : map.problem)
                .text();
    }
    return {{"mesh", to_string(mapped.mesh)},
            {"verdict", to_string(mapped.verdict)},
            {"warning", met ? Json(met->criterion.warning.name()) : Json()},
            {"class", met ? Json(to_string(met->criterion.warning.warning_class)) : Json()},
            {"superseded", met && met->superseded},
            {"higher_unknown", met && mapped.open},
            {"reason", std::move(reason)},
            {"values", std::move(values)}};
}

Json area_map_json(const AreaMap& map) {
    Json criteria = Json::array();
    std::vector<std::string> reasons;
    std::vector<Phrase> notes;
    if (map.answer) {
        const Evaluation& evaluation = map.answer->evaluation;
        notes = sheet_notes(*map.answer->sheet, evaluation.question.day);
        std::ranges::copy(answer_notes(*map.answer->sheet, evaluation), std::back_inserter(notes));
        for (const Result& result : evaluation.results) {
            reasons.push_back(reason_of(result, Asking::by_name));
            if (const Trace* node = mesh_node(result)) {
                criteria.push_back({{"warning", result.criterion.warning.name()},
                                    {"class", to_string(result.criterion.warning.warning_class)},
                                    {"element", json_of(text_or_null(result.criterion.element))},
                                    {"result", to_string(result.verdict)},
                                    {"touched", node->is_asked},
                                    {"superseded", result.superseded},
                                    {"phrase", reasons.back()}});
            }
        }
    }
    Json meshes = Json::array();
    for (const MappedMesh& mapped : map.meshes) {
        meshes.push_back(mapped_mesh_json(map, mapped, reasons));
    }
    return {{"area_code", json_of(text_or_null(map.area.code))},
            {"area_name", json_of(text_or_null(map.area.name))},
            {"forecast_area", json_of(text_or_null(map.area.forecast_area))},
            {"problem", map.answer ? Json() : Json(map.problem.text())},
            {"notes", texts_of(notes)},
            {"criteria", std::move(criteria)},
            {"meshes", std::move(meshes)}};
}

void add_reached_rows(const Area& area, const Result& result, Mesh mesh, Table& table) {
    const MeshBounds box = bounds_of(mesh);
    const auto centre = [](double a, double b) { return std::round((a + b) / 2 * 1e5) / 1e5; };
    for (const MeshFinding& found : mesh_node(result)->finding->reaching) {
        for (std::size_t i = 0; found.mesh == mesh && i < found.readings.size(); ++i) {
            const MeshFinding::Reading& reading = found.readings[i];
            table.rows.push_back(
                {text_or_null(area.code), text_or_null(area.name), to_string(mesh),
                 centre(box.south, box.north), centre(box.west, box.east),
                 result.criterion.warning.name(), text_or_null(result.criterion.element),
                 text_or_null(found.river_name.empty() ? found.river_code : found.river_name),
                 input_wording(reading.quantity).text(), reading.value, reading.threshold,
                 number_or_null(reading.normal), std::int64_t{result.superseded ? 1 : 0}});
        }
    }
}

} // namespace

Json map_json(const std::vector<AreaMap>& maps) {
    Json json = {{"analysis_time", nullptr}, {"areas", Json::array()}};
    for (const AreaMap& map : maps) {
        if (map.answer && map.answer->evaluation.question.analysis) {
            json["analysis_time"] = map.answer->evaluation.question.analysis->stamp();
        }
        json["areas"].push_back(area_map_json(map));
    }
    return json;
}

Table reached_meshes_table(const std::vector<AreaMap>& maps) {
    Table table{{"area_code", "area_name", "mesh", "latitude", "longitude", "warning", "element",
                 "river", "index", "given", "threshold", "normal", "is_superseded"},
                {}};
    for (const AreaMap& map : maps) {
        for (const MappedMesh& mapped : map.meshes) {
            for (std::size_t i = 0; map.answer && i < mapped.met.size(); ++i) {
                add_reached_rows(map.area, map.answer->evaluation.results[mapped.met[i]],
                                 mapped.mesh, table);
            }
        }
    }
    return table;
}

} // namespace kijun
