// Tables that a text draws with │ ─ ┼, and that its reader therefore yields as lines.
#pragma once

#include "kijun/audit/plan/plan_area.h"
#include "kijun/formats/grid.h"

#include <optional>

namespace kijun {

/// The grid with such lines made rows of cells; nothing if it has none.
std::optional<Grid> with_drawn_tables(const Grid& grid, const PlanArea& area);

} // namespace kijun
