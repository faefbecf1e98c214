// The thresholds that one row of a sheet takes from an annex, mesh by mesh, and whether a mesh's
// values reach them. `--cell` and `--grid` both go by it.
#pragma once

#include "kijun/eval/engine/trace.h"
#include "kijun/model/annex/annex.h"
#include "kijun/model/weather/mesh_values.h"

namespace kijun {

/// What a mesh, or one river in it, must reach.
struct MeshRule {
    int river_code = no_river;
    std::string_view river_name;
    /// All must hold; 複合基準 has two.
    std::vector<Comparison> comparisons;
    /// In their place, for 別紙2.
    const LandslideLine* line = nullptr;
    /// The normal line, where that is a provisional one.
    const LandslideLine* normal_line = nullptr;
};

using MeshRules = std::map<Mesh, std::vector<MeshRule>>;

/// The rules of a warning and element, in the meshes that have any. With a `scope`, only the rows
/// that it lists. The result points into `data`.
MeshRules mesh_rules(const AnnexData& data, const AnnexData* scope, std::string_view warning,
                     std::string_view element);

/// Null unless the row's line is a provisional one.
const LandslideLine* normal_line_of(const AnnexData& data, const LineRow& row);

/// The line's threshold at this 60分雨量, if it has one there.
std::optional<Comparison> line_at(const MeshRule& rule, double rain_1h);

/// Whether 土壌雨量指数 is on or beyond the line. Without 60分雨量, what the whole line agrees on.
Truth reaches_line(const LandslideLine& line, const MeshWeather& values);

/// Whether the rule is about any of the values.
bool is_read(const MeshRule& rule, const MeshWeather& values);

struct MeshVerdict : MeshOutcome {
    /// For each rule that the values decide, with whether it is reached.
    std::vector<std::pair<MeshFinding, bool>> findings;
};

MeshVerdict judge_mesh(Mesh mesh, const std::vector<MeshRule>& rules,
                       const std::optional<MeshWeather>& values);

} // namespace kijun
