// A corrections file: a table with the columns `text`, `wording` and, if wanted, `note`, in any
// order.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/sheet/correction.h"

#include <optional>
#include <vector>

namespace kijun {

/// Nothing if the grid does not begin with that header. Throws InputError for a wording that the
/// grammar cannot read either, and for a text that is given two wordings.
std::optional<std::vector<Correction>> read_corrections(const Grid& grid);

} // namespace kijun
