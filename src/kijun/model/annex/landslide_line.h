// A mesh's critical line for landslides: the 土壌雨量指数 at each 60分雨量 from 0 to 150 mm. The
// country has a million of them, so a line is one short text, in memory as in the database.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace kijun {

constexpr std::size_t line_points = 151;

/// By millimetres of 60分雨量; nothing where there is no criterion.
using LineValues = std::array<std::optional<double>, line_points>;

/// A line's values times a power of ten that makes them whole. Negative is missing.
using ScaledLine = std::array<std::int64_t, line_points>;

/// Lines with the same values are equal. One without any value has no points.
struct LandslideLine {
    /// The 60分雨量 of the first of `points`. Before that one and after the last the line is level.
    int first_rain = 0;
    /// From this 60分雨量 on it is 0 instead, as JMA's lines are beyond about 120 mm.
    int zero_from = static_cast<int>(line_points);
    /// The characters that each point takes, so that one is found without reading the others.
    int width = 1;
    /// The least power of ten that makes every value whole.
    int scale = 1;
    /// The values times `scale`, and -1 for a missing one: `101100 99 -1`.
    std::string points;

    bool empty() const { return points.empty(); }
    int last_rain() const { return first_rain + static_cast<int>(points.size()) / width - 1; }
    bool has_gap() const { return points.find('-') != std::string::npos; }
    LineValues values() const;
    /// The value at this 60分雨量 rounded down, and at 150 mm beyond that.
    std::optional<double> at(double rain_1h) const;

    bool operator==(const LandslideLine&) const = default;
};

/// The finest `scale`: values have at most four decimals.
constexpr int finest_scale = 10'000;

LandslideLine pack_line(const ScaledLine& values, int scale = 1);
/// Values must be from 0 to below a billion, and are rounded to the finest scale.
LandslideLine pack_line(const LineValues& values);

} // namespace kijun
