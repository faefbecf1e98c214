// The 備考 of a 新旧対照表: what a change amounts to, in Japanese.
#pragma once

#include "kijun/diff/diff.h"

#include <string>

namespace kijun {

/// A line for each thing that changed. `diff` is the one that holds the change.
std::string japanese_remarks(const Change& change, const SheetDiff& diff);
std::string japanese_remarks(const AnnexChange& change);
std::string japanese_remarks(const AnnexRowChange& change);

} // namespace kijun
