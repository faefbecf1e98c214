// Numbers as text, the same in every locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

/// A plain decimal such as `-2`, `+3` or `13.6`. Exponents, `nan` and `inf` are not numbers.
std::optional<double> parse_number(std::string_view text);

/// Digits only, and few enough to fit.
std::optional<int> parse_count(std::string_view text);

/// At most six decimals and no trailing zeros, which hides the noise of binary arithmetic.
std::string format_number(double value);

} // namespace kijun
