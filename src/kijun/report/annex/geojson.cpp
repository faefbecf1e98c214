#include "kijun/report/annex/geojson.h"

#include "kijun/base/error.h"
#include "kijun/eval/annex/mesh_rules.h"
#include "kijun/eval/evaluate.h"
#include "kijun/report/writers/json.h"
#include "kijun/store/annex/annex_loader.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace kijun {
namespace {

constexpr std::array<int, 4> sampled_rains = {0, 50, 100, 150};

/// `surface_3`, `runoff_5`, `composite_runoff_2`, `soil_warning`
std::string field_of(const MeshColumn& column) {
    if (column.level == 0) {
        return column.warning == "大雨警報" ? "soil_warning" : "soil_advisory";
    }
    return fmt::format("{}{}_{}", column.element == "複合基準" ? "composite_" : "",
                       column.quantity == "runoff_index" ? "runoff" : "surface", column.level);
}

std::string field_of(Annex annex, int rain) {
    return fmt::format("soil_{}_at_{}mm", line_warning(annex)[sizeof "レベル" - 1], rain);
}

/// Every feature has every field, so that a reader that looks only at the first sees them all.
Json blank_properties(const Area& area, const AreaAnnexes& annexes, bool with_soil, Date day) {
    Date newest;
    for (const AnnexData& data : annexes.annexes) {
        newest = has_meshes(data.annex) ? std::max(newest, data.as_of) : newest;
    }
    Json properties = {{"mesh", nullptr},
                       {"area_code", json_of(text_or_null(area.code))},
                       {"area_name", json_of(text_or_null(area.name))},
                       {"as_of", to_string(newest)}};
    for (const Annex annex : all_annexes) {
        for (const MeshColumn& column : mesh_columns(annex)) {
            if (column.element != "複合基準") {
                properties[field_of(column)] = nullptr;
            }
        }
        for (std::size_t i = 0; has_lines(annex) && i < sampled_rains.size(); ++i) {
            properties[field_of(annex, sampled_rains[i])] = nullptr;
        }
    }
    properties["rivers"] = Json::array();
    if (with_soil) {
        const AnnexData* soil = annexes.find(Annex::soil);
        for (const MeshColumn& column : mesh_columns(Annex::soil)) {
            properties[field_of(column)] = nullptr;
        }
        properties["soil_as_of"] = soil != nullptr ? Json(to_string(soil->as_of)) : Json();
        properties["soil_superseded"] = soil != nullptr ? Json(day >= levels_begin) : Json();
    }
    return properties;
}

/// The mesh's own field takes the lowest of its rivers' values, which is the first to be reached.
void add_threshold(Json& properties, const MeshThreshold& threshold) {
    const std::string field = field_of(*threshold.column);
    const Json value = json_of(Value(threshold.value));
    if (const auto own = properties.find(field);
        own != properties.end() && (own->is_null() || value < *own)) {
        *own = value;
        if (threshold.normal) {
            properties["normal"][field] = json_of(Value(*threshold.normal));
        }
    }
    if (threshold.row->river_code != no_river) {
        Json& rivers = properties["rivers"];
        const std::string code = river_code_text(threshold.row->river_code);
        if (rivers.empty() || rivers.back()["river_code"] != code) {
            rivers.push_back({{"river_code", code},
                              {"river_name", json_of(text_or_null(threshold.row->river_name))}});
        }
        rivers.back()[field] = value;
    }
}

std::map<Mesh, Json> properties_by_mesh(const Json& blank, const AreaAnnexes& annexes) {
    std::map<Mesh, Json> meshes;
    const auto of = [&](Mesh mesh) -> Json& {
        return meshes.try_emplace(mesh, blank).first->second;
    };
    for (const AnnexData& data : annexes.annexes) {
        for (const MeshRow& row : data.mesh_rows) {
            of(row.mesh);
        }
        for (const MeshThreshold& threshold : grid_thresholds(annexes, data.annex)) {
            add_threshold(of(threshold.row->mesh), threshold);
        }
        for (const LineRow& row : data.lines) {
            for (const int rain : sampled_rains) {
                of(row.mesh)[field_of(data.annex, rain)] =
                    json_of(number_or_null(row.line.at(rain)));
                if (const LandslideLine* normal = normal_line_of(data, row)) {
                    of(row.mesh)["normal"][field_of(data.annex, rain)] =
                        json_of(number_or_null(normal->at(rain)));
                }
            }
        }
    }
    return meshes;
}

std::string feature_of(Mesh mesh, Json& properties) {
    properties["mesh"] = to_string(mesh);
    std::string fields = dump(properties, -1);
    fields.pop_back(); // the line feed
    const MeshBounds edge = bounds_of(mesh);
    return fmt::format(R"({{"type":"Feature","geometry":{{"type":"Polygon","coordinates":[[)"
                       "[{0:.4f},{1:.6f}],[{2:.4f},{1:.6f}],[{2:.4f},{3:.6f}],[{0:.4f},{3:.6f}],"
                       R"([{0:.4f},{1:.6f}]]]}},"properties":{4}}})",
                       edge.west, edge.south, edge.east, edge.north, fields);
}

} // namespace

std::string areas_geojson(const Database& database, std::vector<Area> areas, Date at) {
    AnnexLoader loader(database);
    if (areas.empty()) {
        areas = loader.areas();
        std::erase_if(areas, [&](const Area& area) { return loader.has_ended(area, at); });
    }
    std::string text = R"({"type":"FeatureCollection","features":[)";
    std::size_t features = 0;
    const bool with_soil = std::ranges::any_of(areas, [&](const Area& area) {
        return loader.revision_at(area, Annex::soil, at).has_value();
    });
    for (const Area& area : areas) {
        const AreaAnnexes annexes = loader.load(area, at);
        for (auto& [mesh, properties] :
             properties_by_mesh(blank_properties(area, annexes, with_soil, at), annexes)) {
            text += features++ == 0 ? "\n" : ",\n";
            text += feature_of(mesh, properties);
        }
    }
    if (features == 0) {
        throw Error(Phrase("annex.no_map", {{"date", to_string(at)}}));
    }
    text += "\n]}\n";
    return text;
}

} // namespace kijun
