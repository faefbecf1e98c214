// The values worth trying on two rules. Their thresholds cut each quantity into a few intervals,
// and one value stands for each.
#pragma once

#include "kijun/diff/reach/terms.h"

#include <map>

namespace kijun {

class TrialValues {
public:
    TrialValues(const Terms& before, const Terms& after);

    /// By input. Values at or next to its own thresholds come first, as they make the best example.
    const std::map<std::string, std::vector<double>, std::less<>>& all() const { return values_; }

    /// False if a sum is tied to its parts, so that one value cannot stand for an interval.
    bool is_complete() const;

private:
    std::map<std::string, std::vector<double>, std::less<>> values_;
};

/// Whether real weather can have these values: no more snow in 6 hours than in 12, no minimum
/// above the maximum, and nothing that lasts three days without lasting two.
bool is_possible(const Values& values);

} // namespace kijun
