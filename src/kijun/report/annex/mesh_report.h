// One mesh's thresholds, for a person and for scripts.
#pragma once

#include "kijun/eval/annex/mesh_lookup.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// Gives the landslide lines at every `rain_step` millimetres.
std::string render_mesh(const MeshLookup& lookup, const Terminal& terminal, std::size_t rain_step);

/// A row for each value that applies, the points of the lines included.
Table mesh_table(const MeshLookup& lookup);

Json mesh_json(const MeshLookup& lookup);

} // namespace kijun
