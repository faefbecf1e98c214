// Forecast or observed values for 1 km meshes, to be held against the annexes.
#pragma once

#include "kijun/model/annex/mesh.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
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

/// Each by its quantity. Of several rivers, each has its own `runoff_index`.
inline std::vector<std::pair<std::string_view, double>> named_values(const MeshWeather& weather) {
    std::vector<std::pair<std::string_view, double>> values;
    for (const auto& [name, value] : {std::pair{"soil_water_index", weather.soil_water_index},
                                      {"rain_1h", weather.rain_1h},
                                      {"surface_rain_index", weather.surface_rain_index}}) {
        if (value) {
            values.emplace_back(name, *value);
        }
    }
    for (const auto& [river, value] : weather.runoff_index) {
        values.emplace_back("runoff_index", value);
    }
    return values;
}

struct MeshValues {
    std::map<Mesh, MeshWeather> meshes;
    /// The quantities for which the file has a column.
    std::set<std::string, std::less<>> quantities;
};

} // namespace kijun
