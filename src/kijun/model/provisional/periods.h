// Questions to an area's periods of provisional criteria: what holds on a day, and what changes
// between two days. The periods of one quantity are in order and do not overlap.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/model/provisional/provisional.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// 1 where none holds.
double ratio_on(std::span<const Provisional> periods, std::string_view quantity, Date day);

/// Those that hold on the day, and lower something.
std::vector<Provisional> lowering_on(std::span<const Provisional> periods, Date day);

/// A change of one quantity's ratio.
struct ProvisionalStep {
    /// The first day of `after`.
    Date day;
    std::string quantity;
    double before = 1;
    double after = 1;
    std::string reason;

    bool operator==(const ProvisionalStep&) const = default;
};

/// Every start, revision and end, by day.
std::vector<ProvisionalStep> provisional_steps(std::span<const Provisional> periods);

/// One for each quantity whose ratio on `to` is not that on `from`.
std::vector<ProvisionalStep> provisional_changes(std::span<const Provisional> periods, Date from,
                                                 Date to);

/// Reads `0.7`, `70%`, `7割` and `7割5分`, and `なし` or `none` as 1. Nothing for other text, and
/// for a number that is not above 0 and at most 1.
std::optional<double> parse_ratio(std::string_view text);

/// `70%`, `7割`
Phrase ratio_wording(double ratio);
/// `soil_water_index is at 70% of normal from 2026-08-01 (地震)`
Phrase provisional_wording(const Provisional& period);
/// `provisional criteria for soil_water_index begin: 70% of normal`
Phrase provisional_wording(const ProvisionalStep& step);

} // namespace kijun
