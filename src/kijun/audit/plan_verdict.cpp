#include "kijun/audit/plan_verdict.h"

#include "kijun/audit/annex_verdict.h"
#include "kijun/base/words.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/model/names.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/model/zone.h"
#include "kijun/rule/footnote.h"
#include "kijun/rule/grammar/values.h"

#include <algorithm>
#include <iterator>
#include <set>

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
    if ((is_feared_damage(plan) && !is_feared_damage(current)) ||
        (is_definition_of_emergency(plan) && !is_definition_of_emergency(current) &&
         nodes_of_kind<Comparison>(plan).empty())) {
        return Phrase("audit.no_value");
    }
    const auto points_to_table = [](const Condition& condition) {
        return std::ranges::count(nodes_of_kind<Judgement>(condition), "separate_table_reached",
                                  &Judgement::name) > 0;
    };
    if (points_to_table(plan) || points_to_table(current) ||
        (nodes_of_kind<AnnexReference>(current).empty() &&
         !nodes_of_kind<AnnexReference>(plan).empty())) {
        return Phrase("audit.points_elsewhere");
    }
    const std::set<std::string> ours = quantities_of(current);
    for (const std::string& quantity : quantities_of(plan)) {
        const auto narrows = [&quantity](const std::string& each) {
            return contains(each, quantity);
        };
        if (!ours.contains(quantity) && std::ranges::any_of(ours, narrows)) {
            return Phrase("audit.too_general");
        }
    }
    const auto is_ours = [&ours](const std::string& quantity) {
        return std::ranges::any_of(ours, [&quantity](const std::string& each) {
            return grammar::without_period(each) == grammar::without_period(quantity);
        });
    };
    const std::set<std::string> theirs = quantities_of(plan);
    return ours.empty() || theirs.empty() || std::ranges::any_of(theirs, is_ours)
               ? Phrase()
               : Phrase("audit.other_measure");
}

/// The plan has no number that the criterion lacks.
bool has_no_other_number(const Condition& current, const Condition& plan) {
    const auto ours = nodes_of_kind<Comparison>(current);
    return std::ranges::all_of(nodes_of_kind<Comparison>(plan), [&ours](const Comparison& number) {
        return std::ranges::any_of(ours, [&number](Comparison own) {
            own.normal = number.normal;
            own.approximate = number.approximate;
            return own == number;
        });
    });
}

/// Whether any season of the rule has a date; nothing if it has no season.
std::optional<bool> dating_of_seasons(const Condition& condition) {
    std::optional<bool> is_dated;
    for (const InSeason& season : nodes_of_kind<InSeason>(condition)) {
        for (const Period& period : season.periods) {
            is_dated = is_dated.value_or(false) || period.from || period.to;
        }
    }
    return is_dated;
}

/// A remark changes no reading, but one with a number or a station must be on both sides.
void compare_remarks(const Condition& current, const Condition& plan, const Sheet& sheet,
                     std::vector<Phrase>& reservations) {
    const auto ours = nodes_of_kind<Remark>(current);
    const auto theirs = nodes_of_kind<Remark>(plan);
    const auto has_digit = [](const Remark& remark) {
        return std::ranges::any_of(remark.text, is_digit);
    };
    for (const Remark& remark : theirs) {
        const bool is_in_footnote =
            std::ranges::any_of(sheet.footnotes, [&remark](const Footnote& note) {
                return contains(without_spaces(note.text), remark.text);
            });
        if ((has_digit(remark) || contains(remark.text, "値")) && !is_in_footnote &&
            std::ranges::count(ours, remark) == 0) {
            reservations.push_back(Phrase("plan.words_unknown", {{"words", remark.text}}));
        }
    }
    for (const Remark& remark : ours) {
        if (has_digit(remark) && std::ranges::count(theirs, remark) == 0) {
            reservations.emplace_back("audit.only_a_part");
        }
    }
}

/// The relation everywhere, given that at the usual place and the values for single stations.
void compare_stations(const Sheet& sheet, const Criterion& row, Condition current, Condition plan,
                      std::vector<StationValue> theirs, Verdict& verdict) {
    std::vector<StationValue> ours;
    take_station_values(current, ours);
    take_station_values(plan, theirs);
    for (const std::size_t position : row.footnotes) {
        std::ranges::copy(sheet.footnotes.at(position).station_values, std::back_inserter(ours));
    }
    Relation& relation = verdict.relation;
    relation = plan_relation(sheet, row, current, plan);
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
            verdict.reasons.push_back(
                Phrase("audit.station_differs", {{"station", value.station}}));
        }
    }
    verdict.status = relation == Relation::equivalent ? AuditStatus::same : AuditStatus::differs;
}

Verdict unread_for(Phrase reason) {
    Verdict verdict;
    verdict.reasons.push_back(std::move(reason));
    return verdict;
}

Verdict compare_with_sheet(const Sheet& sheet, const Criterion& row, const PlanEntry& entry,
                           Condition plan, const std::vector<StationValue>& noted) {
    Condition current = essence_of(*row.rule->condition);
    if (Phrase obstacle = obstacle_to_audit(current, plan); !obstacle.empty()) {
        return unread_for(std::move(obstacle));
    }
    Verdict verdict;
    // The name 風雪 does not say it: the words must, if only in what the warning is for.
    const bool lacks_snow = nodes_of_kind<Flag>(plan).empty() && asks_only_for_snow(current);
    if (lacks_snow) {
        drop_flags(current);
    }
    if (opens_with_frost_damage(plan) && nodes_of_kind<InSeason>(current).empty()) {
        plan = Condition(plan.children.front());
    }
    compare_stations(sheet, row, current, plan, noted, verdict);
    if (verdict.status == AuditStatus::differs && verdict.reasons.empty() &&
        has_no_other_number(current, plan)) {
        // Nothing says on which days a named season falls.
        const auto ours = dating_of_seasons(current);
        const auto theirs = dating_of_seasons(plan);
        if (ours && theirs && *ours != *theirs) {
            return unread_for(Phrase("audit.season_undated"));
        }
        if (entry.may_be_partial || verdict.relation == Relation::unknown) {
            return unread_for(Phrase("audit.only_a_part"));
        }
    }
    // Where a label in the margin gives the class, the row may have been taken for the wrong one.
    const auto is_other_class = [&](const Criterion& other) {
        return other.warning != row.warning && other.warning.phenomenon == row.warning.phenomenon &&
               other.zone == row.zone && other.rule->condition &&
               meaning_key(essence_of(*other.rule->condition)) == meaning_key(plan);
    };
    if (verdict.status == AuditStatus::differs && entry.is_class_inferred &&
        std::ranges::any_of(sheet.criteria, is_other_class)) {
        return unread_for(Phrase("plan.no_class", {{"name", row.warning.phenomenon}}));
    }
    const std::string words = entry.words.key();
    if (lacks_snow && !has_any_word(words, {"雪を伴う強風", "雪を伴う暴風", "風雪によ"})) {
        verdict.reservations.emplace_back("audit.snow_not_said");
    }
    verdict.in_force = std::move(current);
    return verdict;
}

} // namespace

std::vector<std::string> unknown_notes_of(const PlanEntry& entry, const Sheet& sheet,
                                          std::vector<StationValue>* values) {
    std::vector<std::string> footnotes;
    std::ranges::transform(sheet.footnotes, std::back_inserter(footnotes), &Footnote::text);
    const auto own = std::ranges::find(sheet.criteria, entry.name.warning, &Criterion::warning);
    const RuleContext context{entry.name.warning.phenomenon, own == sheet.criteria.end()
                                                                 ? std::string_view(entry.element)
                                                                 : own->element};
    std::vector<std::string> unknown;
    for (const std::string& note : texts_missing_from(footnotes, entry.notes)) {
        std::vector<StationValue> found;
        const auto gives_values = [&](std::string_view sentence) {
            const FootnoteMeaning meaning = parse_footnote(sentence, context);
            found.insert(found.end(), meaning.station_values.begin(), meaning.station_values.end());
            return trim(sentence).empty() || !meaning.station_values.empty();
        };
        if (values != nullptr && std::ranges::all_of(split(note, "。"), gives_values)) {
            values->insert(values->end(), found.begin(), found.end());
        } else {
            unknown.push_back(note);
        }
    }
    return unknown;
}

Verdict judge_plan_rule(const AuditBasis& basis, const Criterion& row, const PlanEntry& entry,
                        const Condition& plan) {
    if (!row.rule->condition) {
        return unread_for(Phrase("audit.sheet_unparsed"));
    }
    std::vector<StationValue> noted;
    std::vector<std::string> notes = unknown_notes_of(entry, basis.sheet, &noted);
    const bool gives_annex_values = !nodes_of_kind<AnnexReference>(*row.rule->condition).empty() &&
                                    nodes_of_kind<AnnexReference>(plan).empty() &&
                                    !nodes_of_kind<Comparison>(plan).empty();
    Verdict verdict = gives_annex_values ? compare_with_annex(basis.annexes, row, plan)
                                         : compare_with_sheet(basis.sheet, row, entry, plan, noted);
    verdict.unknown_notes = std::move(notes);
    compare_remarks(*row.rule->condition, entry.condition.value_or(plan), basis.sheet,
                    verdict.reservations);
    return verdict;
}

} // namespace kijun
