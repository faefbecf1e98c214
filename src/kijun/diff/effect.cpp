#include "kijun/diff/effect.h"

#include "kijun/eval/replay/replay.h"

#include <algorithm>

namespace kijun {
namespace {

std::optional<Tally> tally_of(const Replay& replayed, const Change& change,
                              const std::optional<CriterionVersion>& version) {
    const auto found = std::ranges::find_if(replayed.criteria, [&](const ReplayedCriterion& row) {
        return version && row.criterion.warning == change.warning &&
               row.criterion.source_line == version->source_line &&
               row.criterion.zone == version->zone;
    });
    if (found == replayed.criteria.end()) {
        return std::nullopt;
    }
    return Tally{found->spans.size(), found->met_steps, found->unknown_steps, found->missing};
}

} // namespace

void add_effects(SheetDiff& diff, const Sheet& before, const Sheet& after, const Question& question,
                 Weather& weather) {
    if (diff.changes.empty()) {
        return;
    }
    const Replay old_replay = replay(before, question, weather);
    const Replay new_replay = replay(after, question, weather);
    for (Change& change : diff.changes) {
        Effect effect{tally_of(old_replay, change, change.before),
                      tally_of(new_replay, change, change.after), weather.timeline().size,
                      std::string(weather.timeline().step_name())};
        if (change.kind != ChangeKind::reworded && (effect.before || effect.after)) {
            change.effect = std::move(effect);
        }
    }
}

} // namespace kijun
