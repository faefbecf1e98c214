// Shows a spreadsheet's number as its cell does. A date is stored as a count of days, and 18 m/s
// may be stored as 18 with the unit in the format, so the number alone would mislead.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

/// The code of a format that Excel does not write into the file. Only dates and percentages matter.
std::string_view builtin_number_format(int id);

/// The format's own text around the number. A date comes as `2026-05-28`. The number is never
/// rounded to the format's decimals: it is padded to them.
std::string apply_number_format(double value, std::string_view code, bool counts_from_1904);

} // namespace kijun
