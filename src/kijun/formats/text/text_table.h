// Reads CSV, TSV and Markdown. Converters mix the last two with lines of prose in one file, so
// each line is judged by itself.
#pragma once

#include "kijun/formats/grid.h"

#include <string_view>

namespace kijun {

/// `text` is UTF-8.
Grid read_text_table(std::string_view text, const std::string& name);

} // namespace kijun
