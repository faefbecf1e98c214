#include "kijun/eval/provisionals_then.h"

#include "kijun/base/error.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/model/rule/wording.h"
#include "kijun/store/provisional/provisionals.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

struct OtherProvisional {
    /// The first observed day on which it differs.
    Date day;
    bool was_lower = false;
    Phrase cause;
};

void add_other_ratios(const std::vector<Provisional>& periods, Date asked,
                      const ObservedDays& observed, std::vector<OtherProvisional>& others) {
    std::set<std::pair<std::string, bool>> said;
    for (const ProvisionalStep& step : provisional_steps(periods)) {
        const double used = ratio_on(periods, step.quantity, asked);
        for (const Date day :
             {observed.first, std::clamp(step.day, observed.first, observed.last)}) {
            const double then = ratio_on(periods, step.quantity, day);
            if (then != used && observed.has(step.quantity) &&
                said.emplace(step.quantity, then < used).second) {
                others.push_back(
                    {day, then < used,
                     Phrase("provisional.ratio_then", {{"quantity", input_wording(step.quantity)},
                                                       {"date", to_string(day)},
                                                       {"then", ratio_wording(then)}})});
            }
        }
    }
}

/// Those whose thresholds it may have lowered.
std::set<std::string> quantities_lowered_by(const Database& database, const StoredArea& area,
                                            const ProvisionalRevision& revision) {
    std::set<std::string> quantities;
    if (revision.annex) {
        for (const MeshColumn& column : mesh_columns(*revision.annex)) {
            quantities.emplace(column.quantity);
        }
        if (has_lines(*revision.annex) || revision.annex == Annex::surge) {
            quantities.emplace(has_lines(*revision.annex) ? "soil_water_index" : "tide_level");
        }
        return quantities;
    }
    const Sheet sheet = SheetLoader(database).load_in_force(
        {revision.id, revision.as_of, area.id, true, revision.ends}, revision.as_of);
    for (const Criterion& criterion : sheet.criteria) {
        if (const auto& condition = criterion.rule->condition;
            condition && (criterion.normal || !revision.has_normal)) {
            quantities.merge(quantities_of(*condition));
        }
    }
    return quantities;
}

void add_other_revisions(const Database& database, const StoredArea& area, Date asked,
                         const ObservedDays& observed, std::vector<OtherProvisional>& others) {
    for (const ProvisionalRevision& revision : provisional_revisions(database, area)) {
        const auto holds_on = [&revision](Date day) {
            return revision.as_of <= day && !revision.has_ended_by(day) &&
                   !(revision.next && *revision.next <= day);
        };
        const Date day = std::clamp(revision.as_of, observed.first, observed.last);
        if (holds_on(day) && !holds_on(asked) &&
            std::ranges::any_of(quantities_lowered_by(database, area, revision), observed.has)) {
            others.push_back(
                {day, true,
                 Phrase("provisional.revision_then",
                        {{"date", to_string(day)}, {"as_of", to_string(revision.as_of)}})});
        }
    }
}

} // namespace

std::vector<Phrase> check_provisionals_then(const Database& database, const StoredArea& area,
                                            const Question& question,
                                            const ObservedDays& observed) {
    std::vector<OtherProvisional> others;
    if (observed.first != question.day || observed.last != question.day) {
        add_other_ratios(provisionals_of(database, area), question.day, observed, others);
        add_other_revisions(database, area, question.day, observed, others);
    }
    std::vector<Phrase> warnings;
    for (const auto& [day, was_lower, cause] : others) {
        const bool is_refused = was_lower && question.is_day_assumed;
        const Phrase phrase(
            is_refused ? "provisional.choose_day" : "provisional.other_day",
            {{"cause", cause}, {"date", to_string(day)}, {"asked", to_string(question.day)}});
        if (is_refused) {
            throw Error(phrase);
        }
        warnings.push_back(phrase);
    }
    return warnings;
}

} // namespace kijun
