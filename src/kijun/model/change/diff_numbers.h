// Pairs the numbers of two rules. A rule may hold several of one quantity, so a number is known by
// its zone, season, river and neighbours, and only last by its place in the text.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

struct NumberDiff {
    std::vector<ThresholdChange> thresholds;
    std::vector<LoneNumber> lone;
    /// The lone numbers, those that gained or lost their おおむね, and a change of period.
    std::vector<Detail> details;
};

NumberDiff diff_numbers(const Condition& before, const Condition& after);

/// For two comparisons that point the same way; nothing if the same values reach both.
/// A band counts from the end at which it holds for certain.
std::optional<Reached> direction_of(const Comparison& before, const Comparison& after);

} // namespace kijun
