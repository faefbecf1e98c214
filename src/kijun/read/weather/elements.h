// What a column of an observation file measures. JMA's element names are matched before kijun's
// own, because some of them mislead: a day's 平均風速 is not the criteria's.
#pragma once

#include "kijun/read/weather/input.h"

#include <optional>
#include <string_view>

namespace kijun {

struct Element : InputColumn {
    enum class Kind {
        value,
        normal,  ///< its 平年値
        anomaly, ///< its difference from that
    };
    Kind kind = Kind::value;

    /// What the value is of its step, which says what a part of the step tells of it.
    enum class Statistic { reading, greatest, least };
    Statistic statistic = Statistic::reading;
    /// 降水量 and 降雪 name no period: each value is the amount since the row before.
    bool is_of_step = false;
    /// For `10分間降水量`, an amount of less than the input's hour; else 0.
    int minutes = 0;
};

/// `heading` has the words of all the column's header rows. Nothing for a column that gives no
/// input. Throws Error for a wrong unit, and unless `from_jma` for a name that looks misspelt.
std::optional<Element> find_element(std::string_view heading, bool daily, bool from_jma);

/// The time that a column's values are of, as far as its heading tells.
enum class Coverage { hour, day, unknown };
Coverage coverage_of(std::string_view heading, bool from_jma);

} // namespace kijun
