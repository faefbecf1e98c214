// Reads an Excel workbook: each worksheet becomes a grid of what its cells show.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/formats/zip/zip.h"

#include <vector>

namespace kijun {

bool is_xlsx(const Zip& zip);

/// A cell that is merged over several columns is one cell of its row, as in any Grid, unless each
/// column must keep its place: the others are then empty.
enum class MergedColumns { as_one, in_place };

std::vector<Grid> read_xlsx(const Zip& zip, const std::string& name,
                            MergedColumns merged = MergedColumns::as_one);

} // namespace kijun
