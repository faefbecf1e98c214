// Rain and snowfall over different periods bound each other: 45 cm in 6 hours is at least 45 in 12,
// and 15 cm in 24 hours is at most 15 in 12.
#pragma once

#include "kijun/eval/engine/inference.h"
#include "kijun/eval/engine/truth.h"
#include "kijun/model/rule/input.h"
#include "kijun/model/weather/series.h"

#include <optional>
#include <string_view>
#include <vector>

namespace kijun {

/// `snowfall` and 12, for `snowfall_12h`.
struct Window {
    std::string_view stem;
    int hours = 0;
};
std::optional<Window> window_of(std::string_view input);

/// Throws Error, naming the two, where a shorter period has more than a longer one.
void check_periods(const Values& values);
void check_periods(const Series& series);

/// What is known of an input. Without a signal, nothing is.
struct Knowledge {
    std::optional<Signal> signal;
    std::vector<Inference> inferences;
};

/// Narrows what is known of `input` by the other periods. An exact value stays as it is.
void bound_by_periods(const std::string& input, const Values& values, Knowledge& known);
/// In daily data a total is of a calendar day, and a window may hold more, across midnight.
void bound_by_periods(const std::string& input, const Series& series, Knowledge& known);

} // namespace kijun
