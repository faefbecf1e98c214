// Reads the tables of an HTML page, and the lines of text around them. libxml2 reports the tags
// as it meets them, so no tree of the page is ever held.
#pragma once

#include "kijun/formats/grid.h"

#include <string_view>

namespace kijun {

/// A page, or any text with an HTML table in it, as converters to Markdown often write.
bool is_html(std::string_view text);

/// `text` is UTF-8 by now, whatever the page declares.
Grid read_html(std::string_view text, const std::string& name);

} // namespace kijun
