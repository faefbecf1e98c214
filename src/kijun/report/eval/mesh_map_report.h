// Each mesh's verdict in words, for the page to draw, and the meshes that are reached as a table.
#pragma once

#include "kijun/eval/mesh_map.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// `analysis_time`, and `areas` with their `problem`, `notes`, `criteria` and `meshes`.
Json map_json(const std::vector<AreaMap>& maps);

/// A row for each mesh, criterion and value that is reached.
Table reached_meshes_table(const std::vector<AreaMap>& maps);

} // namespace kijun
