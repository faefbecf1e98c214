// Shows a spreadsheet's number as its cell does. A date is stored as a count of days, and 18 m/s
// may be stored as 18 with the unit in the format, so the number alone would mislead.
#pragma once

#include "kijun/formats/look.h"

#include <string>
#include <string_view>

namespace kijun {

/// The code of a format that Excel does not write into the file, as far as it matters here.
std::string_view builtin_number_format(int id);

struct ShownNumber {
    enum class Doubt {
        none,
        /// The cell shows fewer digits than `text` has.
        rounded,
        /// The format shows a time, a fraction or the like, which is not worked out here.
        odd_format,
    };

    /// Empty where the format hides the number, as `;;;` does.
    std::string text;
    /// Set where the format makes it white.
    Colour ink;
    Doubt doubt = Doubt::none;
};

/// The format's own text around the number. A date comes as `2026-05-28`. The number is never
/// rounded to the format's decimals: it is padded to them.
ShownNumber apply_number_format(double value, std::string_view code, bool counts_from_1904);

/// What a format does to a cell that holds text.
struct TextFormat {
    std::string before;
    std::string after;
    /// False where the format shows nothing, or only words of its own.
    bool shows_text = true;
    Colour ink;
};
TextFormat text_format(std::string_view code);

} // namespace kijun
