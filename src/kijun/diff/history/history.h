// The timeline of an area: at each date, the sheet and annexes that came and what they changed.
#pragma once

#include "kijun/diff/diff.h"

namespace kijun {

/// An annex at its first date, when there is nothing to compare it with.
struct FirstAnnex {
    std::string annex;
    std::size_t rows = 0;
};

struct HistoryEntry {
    Date as_of;
    /// Against the sheet before; for the first sheet, every criterion is `added` and there is no
    /// `before`. Nothing at a date that has only annexes.
    std::optional<SheetDiff> sheet;
    std::vector<FirstAnnex> first_annexes;
    std::vector<AnnexChange> grids;
};

struct History {
    Area area;
    /// Empty for the history of every warning.
    std::string warning;
    /// Oldest first.
    std::vector<HistoryEntry> entries;

    /// All the entries as one diff, for the reports that take one.
    Diff as_diff() const;
};

/// `warning` is as WarningFilter takes it. Throws Error for an unknown area or warning.
History history_of(const Database& database, std::string_view area, std::string_view warning = {});

} // namespace kijun
