// The timeline of an area: on each day, the sheet, annexes and provisional criteria that came into
// force, and what they changed.
#pragma once

#include "kijun/diff/diff.h"

namespace kijun {

struct HistoryEntry {
    Date as_of;
    /// Against the day before. A first sheet or annex has no `before`, and all its rows are added.
    AreaDiff diff;
};

struct History {
    Area area;
    /// Empty for the history of every warning.
    std::string warning;
    /// Oldest first.
    std::vector<HistoryEntry> entries;
};

/// `where` and `warning` are as diff_stored takes them. Throws Error if either is unknown.
std::vector<History> histories_of(const Database& database, std::string_view where,
                                  std::string_view warning = {});

} // namespace kijun
