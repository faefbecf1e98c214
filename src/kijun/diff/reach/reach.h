// Whether a rule as a whole is reached sooner or later than another. The evaluator itself tries
// both, so this cannot disagree with `eval`.
#pragma once

#include "kijun/model/change/diff_rule.h"
#include "kijun/model/change/reach.h"

#include <map>

namespace kijun {

/// Each criterion is read in its own sheet, with its footnotes and the criteria that it refers to.
/// An annex is taken to have the same values on both sides. `unknown` for a blank, for a rule that
/// is not understood, and for rules too large to try.
Reach compare_reach(const CriterionIn& before, const CriterionIn& after);

/// Gives changes their `reach`. Areas share rules, and a pair of them is tried once.
class ReachFinder {
public:
    void add_to(Change& change, const Sheet& before, const Sheet& after);

private:
    Reach find(const CriterionIn& before, const CriterionIn& after);

    /// The rules of both sides, and the warnings that they belong to.
    using Key = std::pair<std::vector<std::shared_ptr<const Rule>>, std::string>;
    std::map<Key, Reach> found_;
};

} // namespace kijun
