// The words of a JMA forecast that are not the sheets' own, and how each is taken. Some mislead: a
// forecast's 最大風速 is the sheets' 平均風速, and its 最大瞬間風速 is nothing that they use.
#pragma once

#include "kijun/model/rule/quantity.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct ForecastWord {
    enum class Kind {
        synonym,
        max_wind,  ///< both the wind at the place and a storm's
        wave,      ///< a forecast's 波の高さ is 有義波高
        no_period, ///< says nothing of the criteria that have a period
        day_part,  ///< an extreme of part of the day, taken as the whole day's
        peak,      ///< a momentary peak, which no criterion uses
        unused,
    };
    Kind kind = Kind::synonym;
    /// Normalized.
    std::string word;
    /// Its unit and range.
    Quantity quantity;
    /// What it gives; nothing for `peak` and `unused`.
    std::vector<std::string> inputs;
};

/// `name` is as split_heading gives it. Nothing for an input's own English or Japanese name, and
/// for an unknown one.
std::optional<ForecastWord> find_forecast_word(std::string_view name);

} // namespace kijun
