// The cell that names a row's zone, or several.
#pragma once

#include "kijun/read/sheet/table/cell.h"

#include <vector>

namespace kijun {

/// Whether the cell could be a place: short, and neither a value, a quantity nor a sentence.
bool has_zone_shape(const Cell& cell);

/// The zones that the cell names, each with its own marks.
const std::vector<MarkedText>& read_zones(const Cell& cell);

} // namespace kijun
