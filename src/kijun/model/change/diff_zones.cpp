#include "kijun/model/change/diff_zones.h"

#include "kijun/model/change/diff_numbers.h"
#include "kijun/model/change/diff_rule.h"
#include "kijun/model/zone.h"

#include <algorithm>

namespace kijun {
namespace {

using Rows = std::vector<const Criterion*>;

template <typename Predicate>
Rows take(Rows& rows, Predicate wanted) {
    const auto rest = std::stable_partition(rows.begin(), rows.end(), wanted);
    Rows taken(rows.begin(), rest);
    rows.erase(rows.begin(), rest);
    return taken;
}

ZoneChange::Kind kind_of(const Rows& gone, const Rows& come) {
    if ((gone.size() == 1) != (come.size() == 1)) {
        return gone.size() == 1 ? ZoneChange::Kind::split : ZoneChange::Kind::merged;
    }
    const bool renamed = gone.size() == 1 && !gone[0]->zone.empty() && !come[0]->zone.empty() &&
                         same_meaning(*gone[0]->rule, *come[0]->rule);
    return renamed ? ZoneChange::Kind::renamed : ZoneChange::Kind::redrawn;
}

/// Whether the names show that the zone of `inner` is a part of that of `outer`.
bool takes_in(const Criterion& outer, const Criterion& inner) {
    if (outer.zone == "陸上" || outer.zone == "海上") {
        return !inner.zone_kind || inner.zone_kind == outer.zone_kind;
    }
    return outer.zone.empty() ||
           (inner.zone.starts_with(outer.zone) && excluded_zone(inner.zone).empty());
}

ZoneChange zone_change(const Rows& gone, const Rows& come) {
    ZoneChange change{kind_of(gone, come), gone[0]->warning, gone[0]->element};
    std::ranges::transform(gone, std::back_inserter(change.before), &Criterion::zone);
    std::ranges::transform(come, std::back_inserter(change.after), &Criterion::zone);
    if (gone.size() > 1 && come.size() > 1) {
        return change;
    }
    for (const Criterion* a : gone) {
        for (const Criterion* b : come) {
            if (!a->rule->condition || !b->rule->condition ||
                !(takes_in(*a, *b) || takes_in(*b, *a))) {
                continue;
            }
            NumberDiff numbers = diff_numbers(*a->rule->condition, *b->rule->condition);
            for (ThresholdChange& threshold : numbers.thresholds) {
                threshold.scope.zone = takes_in(*a, *b) && !b->zone.empty() ? b->zone : a->zone;
                change.thresholds.push_back(std::move(threshold));
            }
        }
    }
    return change;
}

/// The rows are all of one warning and element. Land never takes the place of sea.
void add_zone_changes(Rows gone, Rows come, std::vector<ZoneChange>& changes) {
    const auto has = [](const Rows& rows, std::optional<ZoneKind> kind) {
        return std::ranges::count(rows, kind, &Criterion::zone_kind) > 0;
    };
    // A zone of unknown kind may be a part of any other, so with one present all go together.
    if (has(gone, std::nullopt) || has(come, std::nullopt)) {
        changes.push_back(zone_change(gone, come));
        return;
    }
    for (const ZoneKind kind : {ZoneKind::land, ZoneKind::sea}) {
        const auto of_kind = [kind](const Criterion* row) { return row->zone_kind == kind; };
        if (has(gone, kind) && has(come, kind)) {
            changes.push_back(zone_change(take(gone, of_kind), take(come, of_kind)));
        }
    }
}

} // namespace

std::vector<ZoneChange> diff_zones(const Rows& all_gone, const Rows& all_come) {
    Rows gone = all_gone;
    Rows come = all_come;
    std::vector<ZoneChange> changes;
    while (!gone.empty() && !come.empty()) {
        const auto same_labels = [first = gone.front()](const Criterion* row) {
            return row->warning == first->warning && row->element == first->element;
        };
        Rows old_rows = take(gone, same_labels);
        if (Rows new_rows = take(come, same_labels); !new_rows.empty()) {
            add_zone_changes(std::move(old_rows), std::move(new_rows), changes);
        }
    }
    return changes;
}

} // namespace kijun
