// A cell's critical line for landslides: the 土壌雨量指数 at each 60分雨量 from 0 to 150 mm. The
// country has a million of them, so a line stays packed, in memory as in the database.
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

/// Lines with the same values are equal. One without any value has no steps.
struct LandslideLine {
    /// The first value, times `scale`.
    std::int64_t start = 0;
    /// The least power of ten that makes every value whole.
    int scale = 1;
    /// The drops from each value to the next, in the byte codes of schema/003_annexes.sql.
    std::string steps;

    bool empty() const { return steps.empty(); }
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
