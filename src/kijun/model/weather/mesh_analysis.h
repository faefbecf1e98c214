// JMA's analysis of 土壌雨量指数 at one time. The country has 8.6 million points, so it stays
// packed as runs, and a mesh is looked up when it is asked for.
#pragma once

#include "kijun/model/weather/mesh_values.h"
#include "kijun/model/weather/series.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace kijun {

struct MeshAnalysis {
    /// Points of one level, up to but not including the point `end`.
    struct Run {
        std::uint32_t end = 0;
        std::uint16_t level = 0;
    };

    Minute time = 0;
    /// The north-west mesh, as row_of and column_of count. Points go east, then south.
    int first_row = 0;
    int first_column = 0;
    int rows = 0;
    int columns = 0;
    /// The least value of each level from 1, rising. Level 0 is no value.
    std::vector<double> levels;
    std::vector<Run> runs;

    /// Nothing outside the analysis, and where it has no value.
    std::optional<MeshWeather> at(Mesh mesh) const;
    /// `2023-06-02T09:00`
    std::string stamp() const;
};

} // namespace kijun
