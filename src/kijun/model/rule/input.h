// Everything that can be given as NAME=VALUE: the quantities, the judgements, and the questions
// that a single moment cannot answer, such as whether the cold lasts two days.
#pragma once

#include "kijun/model/rule/condition.h"
#include "kijun/model/rule/quantity.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace kijun {

/// By the input's own name. Yes is 1 and no is 0.
using Values = std::map<std::string, double, std::less<>>;

/// By its own name. An input that is not a quantity comes as a flag.
std::optional<Quantity> find_input(std::string_view name);

/// The inputs whose names hold a number or a quantity, by their Japanese: `2日以上継続`.
std::optional<Quantity> find_question_in_japanese(std::string_view words);

/// `lasts_2_days`, or the judgement's name where the sheet gives no number.
std::string duration_input(const Lasting& lasting);

/// `min_temp_anomaly_is_enough`: the judgement of a value that lies inside a band.
std::string band_input(std::string_view quantity);

/// `flood_reaches_level_4`, `surge_reaches_level_5`: asked where kijun holds no number to compare.
std::string level_input(std::string_view stem, int level);

/// `20 m/s`, `14`, `yes`
std::string format_input(std::string_view name, double value);

/// Rounded to six decimals, so that a sum such as 0.1 + 0.2 equals the threshold that it spells.
double denoised(double value);

} // namespace kijun
