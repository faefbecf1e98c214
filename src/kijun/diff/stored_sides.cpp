#include "kijun/diff/stored_sides.h"

#include "kijun/diff/timeline.h"
#include "kijun/store/provisional/provisionals.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

/// With an open date there are no two days to compare, so each start and end is listed: those after
/// `from`, or else those of each index's last period.
std::vector<ProvisionalStep> steps_with_open_date(const std::vector<Provisional>& periods,
                                                  std::optional<Date> from, Date to) {
    std::map<std::string, Date> last_start;
    for (const Provisional& period : periods) {
        if (period.starts <= to && period.ratio != 1) {
            last_start[period.quantity] = period.starts;
        }
    }
    std::vector<ProvisionalStep> steps = provisional_steps(periods);
    std::erase_if(steps, [&](const ProvisionalStep& step) {
        return step.day > to || (from ? step.day <= *from : step.day < last_start[step.quantity]);
    });
    return steps;
}

template <typename Dated>
void add_ended(const std::vector<Dated>& revisions, std::optional<Annex> annex,
               std::optional<Date> from, std::optional<Date> to,
               std::vector<EndedRevision>& ended) {
    const Date last = to.value_or(end_of_time);
    const Dated* old_side = pick_revisions(revisions, from, to).first;
    for (const Dated& revision : revisions) {
        const std::optional<Date> ends = revision.ends;
        if (ends && revision_on(revisions, day_before(*ends)) == &revision &&
            (from ? *ends > std::min(*from, last) && *ends <= std::max(*from, last)
                  : *ends <= last && &revision == old_side)) {
            ended.push_back({annex, revision.as_of, *ends});
        }
    }
}

} // namespace

StoredSides::StoredSides(const Database& database)
    : database_(database), sheets_(database), annexes_(database),
      has_coded_annexes_(!annexes_.area_codes().empty()),
      has_provisionals_(has_provisionals(database)) {}

std::vector<Provisional> StoredSides::periods_of(const StoredArea& area) const {
    return has_provisionals_ ? provisionals_of(database_, area) : std::vector<Provisional>();
}

std::vector<Revision> StoredSides::revisions(const StoredArea& area) {
    return area.predecessors.empty() ? sheets_.revisions(area) : sheets_.lineage(area);
}

void StoredSides::load_sheets(const Revision* older, const Revision* newer, AreaSides& sides) {
    sides.is_one_revision = newer != nullptr && older == newer;
    for (const auto& [revision, sheet] :
         {std::pair(sides.is_one_revision ? nullptr : older, &sides.before),
          std::pair(newer, &sides.after)}) {
        if (revision != nullptr) {
            const Sheet& loaded = sheet->emplace(sheets_.load(revision->id));
            if (revision->area_id != sides.area.id && !sides.predecessor) {
                sides.predecessor = loaded.area;
            }
        }
    }
}

AreaSides StoredSides::between(const StoredArea& area, std::optional<Date> from,
                               std::optional<Date> to, bool is_alone) {
    const std::vector<Revision> all = revisions(area);
    const auto [before, after] = pick_revisions(all, from, to);
    const auto is_own = [&area](const Revision* of) {
        return of != nullptr && of->area_id == area.id;
    };
    AreaSides sides{area};
    // Without `from`, a first sheet is only the first that is known. Going forward, a provisional
    // one that ends with none behind it removes nothing.
    const bool is_reverse = from && to && *to < *from;
    sides.has_one_sheet = !all.empty() && ((before == nullptr && (!from || after == nullptr)) ||
                                           (after == nullptr && !is_reverse));
    if (!sides.has_one_sheet && (is_alone || is_own(before) || is_own(after))) {
        load_sheets(before, after, sides);
    }
    sides.annexes = pick_annexes(annexes_, area, from, to);
    sides.annexes.first_is_new = from.has_value();
    sides.annexes.lacks_code = has_coded_annexes_ && area.has_sheet && area.code.empty();

    if (has_provisionals_) {
        add_ended(all, std::nullopt, from, to, sides.ended);
        for (const auto& [annex, list] : revisions_by_annex(annexes_, area)) {
            add_ended(list, annex, from, to, sides.ended);
        }
    }
    const std::vector<Provisional> periods = periods_of(area);
    if (!from || !to) {
        sides.provisionals = steps_with_open_date(periods, from, to.value_or(end_of_time));
        return sides;
    }
    sides.provisionals = provisional_changes(periods, *from, *to);
    for (const Provisional& period : periods) {
        if (period.ratio != 1 && period.starts > std::min(*from, *to) &&
            period.ends.value_or(end_of_time) <= std::max(*from, *to)) {
            sides.passed.push_back(period);
        }
    }
    return sides;
}

AreaSides StoredSides::across(const StoredArea& area, Date day) {
    const std::vector<Revision> all = revisions(area);
    const auto [before, after] = pick_revisions(all, day_before(day), day);
    AreaSides sides{area};
    if (before != after && after != nullptr) {
        load_sheets(before, after, sides);
    }
    if (all.empty() || after != &all.back()) {
        sides.area.retired.reset();
    }
    sides.annexes = pick_annexes(annexes_, area, day_before(day), day);
    sides.annexes.lacks_code = has_coded_annexes_ && area.has_sheet && area.code.empty();
    sides.provisionals = provisional_changes(periods_of(area), day_before(day), day);
    return sides;
}

std::set<Date> StoredSides::days(const StoredArea& area) {
    std::set<Date> found = days_of_revision(revisions(area));
    for (const auto& [annex, list] : revisions_by_annex(annexes_, area)) {
        found.merge(days_of_revision(list));
    }
    for (const ProvisionalStep& step : provisional_steps(periods_of(area))) {
        found.insert(step.day);
    }
    return found;
}

} // namespace kijun
