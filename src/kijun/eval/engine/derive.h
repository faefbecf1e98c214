// From the columns of a series to the quantities of the rules: rolling sums, a day's extremes and
// mean, and 実効湿度. A gap widens the bounds of what is derived from it.
#pragma once

#include "kijun/eval/engine/truth.h"
#include "kijun/model/weather/series.h"

#include <optional>

namespace kijun {

/// The series' own column if it has one. Nothing if it says nothing about the input.
std::optional<Signal> derive(const Series& series, const std::string& input);

/// The column from which the input comes, if that holds only readings between which the weather
/// may have gone further; else empty.
std::string sampled_column(const Series& series, const std::string& input);

} // namespace kijun
