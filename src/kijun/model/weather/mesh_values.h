// Forecast or observed values for 1 km meshes, to be held against the annexes.
#pragma once

#include "kijun/model/annex/mesh.h"

#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace kijun {

struct MeshWeather {
    std::optional<double> surface_rain_index;
    std::optional<double> rain_1h;
    std::optional<double> soil_water_index;
    /// By 河川番号; under no_river where the file does not say which river.
    std::vector<std::pair<int, double>> runoff_index;
    /// For a value that comes in steps: the next step, which the true value stays below.
    std::optional<double> soil_water_index_below;
};

using MeshValues = std::map<Mesh, MeshWeather>;

} // namespace kijun
