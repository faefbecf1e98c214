// An area's meshes taken together: whether any reaches its threshold, or enough that touch.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/annex/mesh_rules.h"

namespace kijun {

/// The rules that other areas have for a mesh; null where none has any.
using ForeignRules = std::function<const std::vector<MeshRule>*(Mesh)>;

/// Nothing for a mesh that has none.
using ValuesOfMesh = std::function<std::optional<MeshWeather>(Mesh)>;

/// How many meshes have this doubt.
std::size_t count_of(const AreaFinding& finding, MeshDoubt doubt);

/// With `min_cells`, that many must touch at an edge or a corner. A group may run on into other
/// areas, but has at least one of `rules`' meshes.
AnnexAnswer judge_area(const MeshRules& rules, const ValuesOfMesh& values,
                       std::optional<int> min_cells, const ForeignRules& foreign);

} // namespace kijun
