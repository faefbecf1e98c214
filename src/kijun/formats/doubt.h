// A number that may not be what the page shows: it is shown rounded, or a style or a shape that
// kijun cannot follow may hide or strike it. A mark follows it, as struck text stands between
// `~~`, so that no reader takes it for a value.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

constexpr std::string_view doubt_mark = "[?]";

/// `text` with the mark after each line that has a digit.
std::string with_doubt_marks(std::string_view text);

std::string without_doubt_marks(std::string_view text);

} // namespace kijun
