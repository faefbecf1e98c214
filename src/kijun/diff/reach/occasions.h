// The places and times at which two rules must be tried: every zone, season, river, station and
// lead time that either tells apart.
#pragma once

#include "kijun/diff/reach/terms.h"
#include "kijun/eval/question.h"
#include "kijun/model/change/reach.h"

namespace kijun {

struct Occasion {
    /// Without values.
    Example example;
    /// The sheets do not say whether there is such a place or time: 甲地域 may be 乙地域 renamed,
    /// and 冬期 may be December to March.
    bool doubtful = false;
};

struct TermsIn {
    const CriterionIn& in;
    const Terms& terms;
};

/// None where there are more than can be tried.
std::vector<Occasion> occasions_of(const TermsIn& before, const TermsIn& after);

/// The example as the evaluator takes it, with the meshes of its annexes among the values.
Question question_of(const Example& example);

} // namespace kijun
