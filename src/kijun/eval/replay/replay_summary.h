// The spans of a replay in the orders and counts in which they are reported.
#pragma once

#include "kijun/eval/replay/replay.h"

namespace kijun {

/// Earliest first, and the more severe first where two begin together.
std::vector<std::pair<const ReplayedCriterion*, const Span*>> spans_by_time(const Replay& replay);

int year_of(const Timeline& timeline, std::size_t step);

struct YearOfSeries {
    int year = 0;
    /// Its days within the series, and those of them for which the files have no row at all.
    std::size_t days = 0;
    std::size_t absent_days = 0;
};

/// Every year from the first to the last.
std::vector<YearOfSeries> years_of(const Series& series);

/// A span counts in the year in which it begins.
std::map<int, std::size_t> spans_by_year(const ReplayedCriterion& replayed,
                                         const Timeline& timeline);

} // namespace kijun
