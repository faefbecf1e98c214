#include "kijun/store/provisional/sheet_in_force.h"

#include "kijun/model/provisional/in_force.h"
#include "kijun/model/provisional/provisional_notes.h"
#include "kijun/store/provisional/provisionals.h"

#include <algorithm>

namespace kijun {
namespace {

/// The newest normal one that is dated on or before `day`.
std::optional<Sheet> normal_sheet_by(SheetLoader& loader, const StoredArea& area, Date day) {
    std::vector<Revision> all = loader.revisions(area);
    std::erase_if(all, [day](const Revision& r) { return r.is_provisional || r.as_of > day; });
    return all.empty() ? std::nullopt : std::optional(loader.load(all.back().id));
}

/// That there are none was said of the notes of its time, and not of one that came later.
std::vector<Provisional> answers_to_notes(SheetLoader& loader, const StoredArea& area,
                                          std::vector<Provisional> periods, const Sheet& sheet) {
    std::erase_if(periods, [&](const Provisional& period) {
        if (period.ratio != 1 || period.starts >= sheet.as_of) {
            return false;
        }
        const std::optional<Sheet> then = normal_sheet_by(loader, area, period.starts);
        return then &&
               (sheet.is_provisional || provisional_notes(*then) != provisional_notes(sheet));
    });
    return periods;
}

/// JMA may revise the normal criteria while provisional ones go on, so a newer normal revision
/// does not show that they have ended.
bool may_go_on(const ProvisionalRevision& revision, const std::vector<Provisional>& periods,
               Date day) {
    return revision.next_normal && revision.next == revision.next_normal &&
           *revision.next_normal <= day && !revision.has_ended_by(day) &&
           std::ranges::none_of(periods, [&](const Provisional& period) {
               return period.starts <= day && (period.starts >= revision.next_normal ||
                                               (period.ratio != 1 && period.holds_on(day)));
           });
}

} // namespace

void put_in_force(const Database& database, SheetLoader& loader, std::int64_t area_id, Date day,
                  Sheet& sheet) {
    const StoredArea area{sheet.area, area_id};
    const std::vector<Provisional> periods = provisionals_of(database, area);
    const std::vector<ProvisionalRevision> revisions = provisional_revisions(database, area);
    std::vector<Annex> lowered_annexes;
    for (const ProvisionalRevision& revision : revisions) {
        if (revision.annex && revision.as_of <= day && !revision.has_ended_by(day) &&
            !(revision.next_normal && *revision.next_normal <= day)) {
            lowered_annexes.push_back(*revision.annex);
        }
    }
    mark_may_be_lowered(sheet, answers_to_notes(loader, area, periods, sheet), lowered_annexes,
                        day);
    for (const ProvisionalRevision& revision : revisions) {
        if (!may_go_on(revision, periods, day)) {
            continue;
        }
        if (!revision.annex && !sheet.is_provisional) {
            mark_rows_unlike(sheet, loader.load(revision.id));
        } else if (revision.annex && std::ranges::count(lowered_annexes, *revision.annex) == 0) {
            mark_rows_into(sheet, *revision.annex);
        }
    }
    if (const auto normal =
            sheet.is_provisional ? normal_sheet_by(loader, area, day) : std::nullopt) {
        set_normal_rules(sheet, *normal);
    }
    apply_ratios(sheet, periods, day);
}

} // namespace kijun
