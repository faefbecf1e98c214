// A condition in one line: the English of wording.h, which the database keeps with each rule.
#pragma once

#include "kijun/model/rule/condition.h"

#include <string>

namespace kijun {

/// `snow_depth >= 50 cm and ([at 高野山] max_temp >= 10 ℃ or judged considerable_rain)`
std::string describe(const Condition& condition);

/// One node without its children: `wind_speed >= 20 m/s`, `[in 山地]`, `and`.
std::string describe(const Node& node);

} // namespace kijun
