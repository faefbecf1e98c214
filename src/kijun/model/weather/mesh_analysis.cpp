#include "kijun/model/weather/mesh_analysis.h"

#include <algorithm>
#include <limits>

namespace kijun {

std::optional<MeshWeather> MeshAnalysis::at(Mesh mesh) const {
    const int row = first_row - row_of(mesh);
    const int column = column_of(mesh) - first_column;
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
        return std::nullopt;
    }
    const auto point = static_cast<std::uint32_t>(row * columns + column);
    const auto run = std::ranges::upper_bound(runs, point, {}, &Run::end);
    if (run == runs.end() || run->level == 0) {
        return std::nullopt;
    }
    return MeshWeather{.soil_water_index = levels.at(run->level - 1U),
                       .soil_water_index_below = run->level < levels.size()
                                                     ? levels[run->level]
                                                     : std::numeric_limits<double>::infinity()};
}

std::string MeshAnalysis::stamp() const {
    return Timeline{.kind = Timeline::Kind::times, .first = time}.stamp(0);
}

} // namespace kijun
