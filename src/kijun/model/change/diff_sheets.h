// The diff of two sheets. It needs no database, and its reverse is its mirror image.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

SheetDiff diff_sheets(const Sheet& before, const Sheet& after);

/// For an area with a revision on one side only: every criterion is `added`, or `removed`.
SheetDiff diff_lone_sheet(const Sheet& sheet, ChangeKind kind);

/// For each criterion of `first`, the position of the same row in `second`, if it has one.
std::vector<std::optional<std::size_t>> match_rows(const Sheet& first, const Sheet& second);

struct RowDiff {
    std::optional<Change> change;
    /// What differs may only be what a sheet has lost at its end.
    bool is_cut_off = false;
};

/// One row of two sheets; null on a side that has no such row. Revisions and areas side by side
/// are both compared by this.
RowDiff diff_row(const Sheet& before, const Criterion* old_row, const Sheet& after,
                 const Criterion* new_row);

RevisionStamp stamp_of(const Sheet& sheet);

} // namespace kijun
