// The 備考 of a 新旧対照表: the few of a change's phrases that fit a narrow column. The two cells
// beside it show the rest.
#pragma once

#include "kijun/diff/diff.h"

#include <string>

namespace kijun {

/// In lines. `diff` is the one that holds the change.
std::string short_remarks(const Change& change, const SheetDiff& diff);

} // namespace kijun
