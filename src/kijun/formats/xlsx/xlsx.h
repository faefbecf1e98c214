// Reads an Excel workbook: each worksheet becomes a grid of what its cells show.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/formats/zip/zip.h"

#include <vector>

namespace kijun {

bool is_xlsx(const Zip& zip);

std::vector<Grid> read_xlsx(const Zip& zip, const std::string& name);

} // namespace kijun
