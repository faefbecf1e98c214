// Compares one criterion in two revisions: by meaning where both cells were understood, and by
// text where one was not.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

/// A criterion with the sheet that holds its footnotes.
struct CriterionIn {
    const Sheet& sheet;
    const Criterion& criterion;

    CriterionVersion version() const;
    /// A change that has this criterion's labels and nothing else yet.
    Change labelled(ChangeKind kind) const;
};

/// Nothing if the two differ in form alone. A blank that gains a rule is `added`.
std::optional<Change> diff_criterion(const CriterionIn& before, const CriterionIn& after);

/// Whether the two rules hold in the same weather, as far as kijun can tell.
bool same_meaning(const Rule& a, const Rule& b);

/// The texts of `a` that `b` lacks, whatever their spacing and spelling of units.
std::vector<std::string> texts_missing_from(const std::vector<std::string>& b,
                                            const std::vector<std::string>& a);

} // namespace kijun
