// Shows a spreadsheet's number as its cell does. A date is stored as a count of days, and 18 m/s
// may be stored as 18 with the unit in the format, so the number alone would mislead.
#pragma once

#include "kijun/formats/look.h"

#include <string>
#include <string_view>

namespace kijun {

/// The code of a format that Excel does not write into the file. Only dates and percentages matter.
std::string_view builtin_number_format(int id);

struct ShownNumber {
    /// Empty where the format hides the number, as `;;;` does.
    std::string text;
    /// Set where the format makes it white.
    Colour ink;
    /// The cell shows fewer digits than `text` has.
    bool is_rounded = false;
};

/// The format's own text around the number. A date comes as `2026-05-28`. The number is never
/// rounded to the format's decimals: it is padded to them.
ShownNumber apply_number_format(double value, std::string_view code, bool counts_from_1904);

/// Whether a cell of this format and fill does not show text.
bool hides_text(std::string_view code, Colour paper);

} // namespace kijun
