// The diff of two sheets. It needs no database, and its reverse is its mirror image.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

SheetDiff diff_sheets(const Sheet& before, const Sheet& after);

/// For an area with a revision on one side only: every criterion is `added`, or `removed`.
SheetDiff diff_lone_sheet(const Sheet& sheet, ChangeKind kind);

/// For each criterion of `a`, the position of the same row in `b`, if it has one.
std::vector<std::optional<std::size_t>> match_rows(const std::vector<Criterion>& a,
                                                   const std::vector<Criterion>& b);

RevisionStamp stamp_of(const Sheet& sheet);

} // namespace kijun
