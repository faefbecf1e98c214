// Reads a PDF that has a text layer and ruled tables, as JMA publishes its sheets.
#pragma once

#include "kijun/formats/grid.h"

#include <string_view>

namespace kijun {

bool is_pdf(std::string_view bytes);

/// Throws InputError for a scan, and for a PDF that is damaged, encrypted or past a limit. A
/// longer document that is no sheet, such as a plan, gets a warning for each page that was not
/// read.
Grid read_pdf(std::string_view bytes, const std::string& name);

} // namespace kijun
