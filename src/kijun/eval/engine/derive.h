// From the columns of a series to the quantities of the rules: rolling sums, a day's extremes and
// mean, and 実効湿度. A gap widens the bounds of what is derived from it.
#pragma once

#include "kijun/eval/engine/truth.h"
#include "kijun/model/weather/series.h"

#include <optional>

namespace kijun {

/// The series' own column if it has one. Nothing if it says nothing about the input.
std::optional<Signal> derive(const Series& series, const std::string& input);

Signal as_observed(const std::vector<double>& column);

/// Sums over `hours` from values that each cover `source_hours`, and are `step` minutes apart.
Signal rolling_sum(const std::vector<double>& column, int source_hours, int hours, int step);

} // namespace kijun
