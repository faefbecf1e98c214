// Which two revisions the dates of a diff stand for. Sheets and annexes follow the same rule.
#pragma once

#include "kijun/diff/diff.h"

#include <algorithm>

namespace kijun {

/// Each is null where its date lies before every revision.
template <typename Dated>
struct RevisionPair {
    const Dated* before = nullptr;
    const Dated* after = nullptr;
};

/// `revisions` are oldest first, and have an `as_of`. Without `from`, a revision with none before
/// it gives neither: it is the first that is known, which does not make it new.
template <typename Dated>
RevisionPair<Dated> pick_revisions(const std::vector<Dated>& revisions,
                                   const DiffOptions& options) {
    const auto count_until = [&](std::optional<Date> date) {
        return static_cast<std::size_t>(std::ranges::count_if(
            revisions, [&](const Dated& revision) { return !date || revision.as_of <= *date; }));
    };
    const auto last_of = [&](std::size_t count) {
        return count == 0 ? nullptr : &revisions[count - 1];
    };
    const std::size_t until_to = count_until(options.to);
    if (options.from) {
        return {last_of(count_until(options.from)), last_of(until_to)};
    }
    return until_to < 2 ? RevisionPair<Dated>{}
                        : RevisionPair<Dated>{last_of(until_to - 1), last_of(until_to)};
}

} // namespace kijun
