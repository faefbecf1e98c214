// Footnote marks, in the spellings that conversions and typists give them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Text and the marks that follow it.
struct MarkedText {
    std::string text;
    /// Each in its plain form: `*1`, `※`, `注2`.
    std::vector<std::string> marks;
};

/// Splits normalized text after each run of marks: `*1`, `※`, `(注2)`, `[^3]`, `^{*1,2}`.
/// A sign that runs into a value (`*120m/s`) could be read two ways, and stays in the text.
std::vector<MarkedText> split_at_marks(std::string_view text);

/// Takes the mark that opens a footnote off the front of normalized text.
std::optional<std::string> take_note_mark(std::string_view& text);

/// The `1` of `*1`; empty for a mark without a number.
std::string_view mark_number(std::string_view mark);

} // namespace kijun
