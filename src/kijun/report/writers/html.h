// Text on its way into HTML, where it must stay text.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

/// Safe between tags and inside a quoted attribute. Control characters are spelled out.
std::string escape_html(std::string_view text);

} // namespace kijun
