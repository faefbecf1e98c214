// What a sheet lacks that a stored one has, where a fault of the file would explain it as well as a
// revision would. Only the user can tell which it is.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <vector>

namespace kijun {

/// Whether the notice is about a row within the table that belongs to no criterion.
bool is_lost_row(const Sheet& sheet, const Notice& notice);

/// `stored` is the revision that `sheet` replaces or follows. Each loss is a sentence.
std::vector<Phrase> sheet_losses(const Sheet& stored, const Sheet& sheet);

} // namespace kijun
