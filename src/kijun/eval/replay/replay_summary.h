// The spans of a replay in the orders and counts in which they are reported.
#pragma once

#include "kijun/eval/replay/replay.h"

namespace kijun {

/// Earliest first, and the more severe first where two begin together.
std::vector<std::pair<const ReplayedCriterion*, const Span*>> spans_by_time(const Replay& replay);

int year_of(const Timeline& timeline, std::size_t step);

/// A span counts in the year in which it begins.
std::map<int, std::size_t> spans_by_year(const ReplayedCriterion& replayed,
                                         const Timeline& timeline);

} // namespace kijun
