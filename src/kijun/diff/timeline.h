// Which of a sheet's or an annex's revisions a day means. A provisional revision may end, and the
// one before it is then in force again.
#pragma once

#include "kijun/base/date.h"

#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace kijun {

/// Later than every revision, even one that is yet to come.
constexpr Date end_of_time{9999, 12, 31};

inline Date day_before(Date day) {
    return date_from_day_number(day_number(day) - 1);
}

/// `revisions` are oldest first. Null before all of them.
template <typename Dated>
const Dated* revision_on(const std::vector<Dated>& revisions, Date day) {
    const Dated* found = nullptr;
    for (const Dated& revision : revisions) {
        found = revision.as_of <= day && !revision.has_ended_by(day) ? &revision : found;
    }
    return found;
}

/// The days on which another revision comes into force.
template <typename Dated>
std::set<Date> days_of_revision(const std::vector<Dated>& revisions) {
    std::set<Date> days;
    for (const Dated& revision : revisions) {
        for (const Date day : {revision.as_of, revision.ends.value_or(revision.as_of)}) {
            const Dated* now = revision_on(revisions, day);
            if (now != nullptr && now != revision_on(revisions, day_before(day))) {
                days.insert(day);
            }
        }
    }
    return days;
}

/// The old and the new, of which either may be null. Without `to` the new one is the last, and
/// without `from` the old one is that whose place it took.
template <typename Dated>
std::pair<const Dated*, const Dated*> pick_revisions(const std::vector<Dated>& revisions,
                                                     std::optional<Date> from,
                                                     std::optional<Date> to) {
    const Date last = to.value_or(end_of_time);
    if (!from) {
        for (const Date day : days_of_revision(revisions)) {
            from = day <= last ? day_before(day) : from;
        }
    }
    return {from ? revision_on(revisions, *from) : nullptr, revision_on(revisions, last)};
}

} // namespace kijun
