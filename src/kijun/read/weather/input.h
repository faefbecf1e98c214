// The name and the value of an input, as people type them on a command line or in a spreadsheet:
// in either width, in Japanese or English, with or without the unit.
#pragma once

#include "kijun/model/rule/quantity.h"

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

/// `wind_speed`, `平均風速` or `12時間降雪量`.
std::optional<Quantity> try_parse_input_name(std::string_view name);

/// As try_parse_input_name, but an unknown name is an Error that suggests near ones.
Quantity parse_input_name(std::string_view name);

/// What a value in `unit` is multiplied by to be in the input's own: 1000 for 視程 in km.
/// Throws Error for any other unit than the input's. An empty unit is the input's.
double unit_factor(const Quantity& input, std::string_view unit);

/// `20`, `２０ｍ／ｓ`, `氷点下3度`; 1 or 0 for yes or no. `factor` is for a number without a unit.
/// Throws Error for what is not a number, has a wrong unit, or is impossible.
double parse_input_value(const Quantity& input, std::string_view text, double factor = 1);

/// A column of a user's table: `wind_speed`, `視程(km)`.
struct InputColumn {
    Quantity input;
    double factor = 1;
};

/// Throws Error for an unknown name or a wrong unit.
InputColumn parse_input_column(std::string_view heading);

/// Gives nothing for a column about something else, but still throws for a misspelt name.
std::optional<InputColumn> try_parse_input_column(std::string_view heading);

/// A heading without spaces and in lower case, apart from the unit in brackets at its end.
struct ColumnHeading {
    std::string name;
    std::string unit;
};
ColumnHeading split_heading(std::string_view heading);

} // namespace kijun
