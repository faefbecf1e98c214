// The quantities that rules compare, each with its one unit and the values it can take.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct Quantity {
    std::string name;
    /// The sheets' usual word for it.
    std::string japanese;
    /// Empty for an index and for a flag.
    std::string_view unit;
    /// Outside these bounds, which lie well beyond any record, a value is a mistake.
    double min = 0;
    double max = 0;
    /// Yes or no, not a number.
    bool is_flag = false;
};

/// By name. `rain_Nh` and `snowfall_Nh` exist for any number of hours up to a month.
std::optional<Quantity> find_quantity(std::string_view name);

/// Every quantity, with the periods of rain and snowfall that sheets commonly use.
const std::vector<Quantity>& quantities();

/// Empty for an index, a flag or an unknown name.
std::string_view unit_of(std::string_view quantity);

/// The 12 of `snowfall_12h`, given the stem `snowfall`.
std::optional<int> period_hours(std::string_view quantity, std::string_view stem);

} // namespace kijun
