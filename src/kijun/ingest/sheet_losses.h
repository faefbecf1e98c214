// What a sheet lacks that a stored one has, where a fault of the file would explain it as well as a
// revision would. Only the user can tell which it is.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <vector>

namespace kijun {

/// `stored` is the revision that `sheet` replaces or follows. Each loss is a sentence.
/// `may_be_cut` is false for a file that could not have been read without its end.
std::vector<Phrase> sheet_losses(const Sheet& stored, const Sheet& sheet, bool may_be_cut = true);

} // namespace kijun
