#include "kijun/audit/plan_verdict.h"

#include "kijun/base/strings.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/model/names.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/zone.h"

#include <algorithm>

namespace kijun {
namespace {

template <typename Kind>
std::vector<Kind> nodes_of_kind(const Condition& condition) {
    std::vector<Kind> found;
    walk(condition, [&found](const Condition& node, const Scope&) {
        if (const auto* own = node.as<Kind>()) {
            found.push_back(*own);
        }
    });
    return found;
}

/// `17m/s(見本19m/s)` is JMA's `17m/s` with a footnote for 見本. Leaves the usual value.
void take_station_values(Condition& condition, std::vector<StationValue>& values) {
    const auto is_one_value = [](const Condition& child) {
        return child.as<AtStation>() != nullptr && nodes_of_kind<Comparison>(child).size() == 1;
    };
    const auto is_usual = [](const Condition& child) {
        return !excluded_zone(child.as<AtStation>()->station).empty();
    };
    std::vector<Condition>& children = condition.children;
    if (condition.as<AnyOf>() == nullptr || !std::ranges::all_of(children, is_one_value) ||
        std::ranges::count_if(children, is_usual) != 1) {
        for (Condition& child : children) {
            take_station_values(child, values);
        }
        return;
    }
    Condition usual;
    for (const Condition& child : children) {
        const Comparison number = nodes_of_kind<Comparison>(child).front();
        if (is_usual(child)) {
            usual = child.children.front();
        } else {
            values.push_back({child.as<AtStation>()->station, number.quantity, number.value});
        }
    }
    condition = std::move(usual);
}

void drop_flags(Condition& condition) {
    std::ranges::for_each(condition.children, drop_flags);
    if (condition.as<AllOf>() != nullptr && !nodes_of_kind<Comparison>(condition).empty()) {
        std::erase_if(condition.children,
                      [](const Condition& child) { return child.as<Flag>() != nullptr; });
        if (condition.children.size() == 1) {
            condition = Condition(condition.children.front());
        }
    }
}

/// 風雪 says that it snows, but not that the snow hides the view.
bool asks_only_for_snow(const Condition& condition) {
    const auto flags = nodes_of_kind<Flag>(condition);
    return !flags.empty() &&
           std::ranges::all_of(flags, [](const Flag& flag) { return flag.quantity == "snowing"; });
}

/// In `早霜、晩霜により被害が予想される場合。…` the frosts are causes, and need not be seasons.
bool opens_with_frost_damage(const Condition& condition) {
    const auto* season = condition.as<InSeason>();
    return season != nullptr && season->label.ends_with("霜") &&
           std::ranges::none_of(season->periods,
                                [](const Period& period) { return period.from || period.to; }) &&
           (contains(condition.words, "被害") || contains(condition.words, "災害"));
}

/// JMA still defines a 特別警報 by 数十年に一度; the sheet gives the indicators that stand for it.
bool is_definition_of_emergency(const Condition& condition) {
    return std::ranges::any_of(nodes_of_kind<Judgement>(condition), [](const Judgement& judged) {
        return judged.name == "rare_snowfall" || judged.name == "rare_rainfall" ||
               judged.name == "rare_storm";
    });
}

void set_station_value(Condition& condition, const StationValue& value) {
    if (auto* number = std::get_if<Comparison>(&condition.node);
        number != nullptr && number->quantity == value.quantity) {
        number->value = value.value;
    }
    for (Condition& child : condition.children) {
        set_station_value(child, value);
    }
}

Relation plan_relation(const Sheet& sheet, Criterion row, const Condition& current,
                       const Condition& plan) {
    if (meaning_key(current) == meaning_key(plan) ||
        (is_feared_damage(current) && is_feared_damage(plan))) {
        return Relation::equivalent;
    }
    row.footnotes.clear();
    Criterion retyped = row;
    row.rule = std::make_shared<Rule>(Rule{.text = current.words, .condition = current});
    retyped.rule = std::make_shared<Rule>(Rule{.text = plan.words, .condition = plan});
    return compare_reach({sheet, row}, {sheet, retyped}).relation;
}

/// Empty if the two can be compared.
Phrase obstacle_to_audit(const Condition& current, const Condition& plan) {
    const auto ours = nodes_of_kind<AnnexReference>(current);
    const auto theirs = nodes_of_kind<AnnexReference>(plan);
    if ((is_feared_damage(plan) && !is_feared_damage(current)) ||
        (is_definition_of_emergency(plan) && !is_definition_of_emergency(current) &&
         nodes_of_kind<Comparison>(plan).empty())) {
        return Phrase("audit.no_value");
    }
    const auto points_to_table = [](const Condition& condition) {
        return std::ranges::count(nodes_of_kind<Judgement>(condition), "separate_table_reached",
                                  &Judgement::name) > 0;
    };
    if (points_to_table(plan) || points_to_table(current) || (ours.empty() && !theirs.empty())) {
        return Phrase("audit.points_elsewhere");
    }
    return !ours.empty() && theirs.empty()
               ? Phrase("audit.in_annex", {{"annex", ours.front().annex}})
               : Phrase();
}

} // namespace

void judge_plan_rule(const Sheet& sheet, const Criterion& row, Condition plan,
                     const std::vector<PlanNote>& notes, AuditFinding& finding) {
    finding.status = AuditStatus::unread;
    if (!row.rule->condition) {
        finding.reasons.emplace_back("audit.sheet_unparsed");
        return;
    }
    Condition current = essence_of(*row.rule->condition);
    if (Phrase obstacle = obstacle_to_audit(current, plan); !obstacle.empty()) {
        finding.reasons.push_back(std::move(obstacle));
        return;
    }
    const bool name_says_snow = contains(row.warning.phenomenon, "風雪");
    if (name_says_snow && nodes_of_kind<Flag>(plan).empty() && asks_only_for_snow(current)) {
        drop_flags(current);
        finding.reasons.emplace_back("audit.snow_implied");
    }
    if (opens_with_frost_damage(plan) && nodes_of_kind<InSeason>(current).empty()) {
        plan = Condition(plan.children.front());
    }
    std::vector<StationValue> ours;
    std::vector<StationValue> theirs;
    std::vector<std::string> footnotes;
    take_station_values(current, ours);
    take_station_values(plan, theirs);
    for (const std::size_t position : row.footnotes) {
        std::ranges::copy(sheet.footnotes.at(position).station_values, std::back_inserter(ours));
        footnotes.push_back(sheet.footnotes.at(position).text);
    }
    bool has_unread_note = false;
    for (const PlanNote& note : notes) {
        std::ranges::copy(note.station_values, std::back_inserter(theirs));
        if (note.station_values.empty() && !texts_missing_from(footnotes, {note.text}).empty()) {
            has_unread_note = true;
            finding.reasons.push_back(Phrase("audit.note_unread", {{"text", note.text}}));
        }
    }

    Relation relation = plan_relation(sheet, row, current, plan);
    for (const StationValue& value : theirs) {
        const auto own = std::ranges::find_if(ours, [&value](const StationValue& each) {
            return each.quantity == value.quantity && same_station(each.station, value.station);
        });
        Condition current_there = current;
        Condition plan_there = plan;
        if (own != ours.end()) {
            set_station_value(current_there, *own);
        }
        set_station_value(plan_there, value);
        const Relation there = plan_relation(sheet, row, current_there, plan_there);
        if (there != Relation::equivalent && there != relation) {
            const bool is_known = relation != Relation::unknown && there != Relation::unknown;
            relation = relation == Relation::equivalent ? there
                       : is_known                       ? Relation::mixed
                                                        : Relation::unknown;
            finding.reasons.push_back(
                Phrase("audit.station_differs", {{"station", value.station}}));
        }
    }
    finding.relation = relation;
    finding.status = relation != Relation::equivalent ? AuditStatus::differs
                     : has_unread_note                ? AuditStatus::unread
                                                      : AuditStatus::same;
}

} // namespace kijun
