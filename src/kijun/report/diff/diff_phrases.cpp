#include "kijun/report/diff/diff_phrases.h"

#include "kijun/model/rule/wording.h"

#include <algorithm>
#include <array>
#include <set>

namespace kijun {
namespace {

template <typename Kind>
Phrase phrase_under(std::string_view prefix, Kind kind) {
    return Phrase(std::string(prefix).append(to_string(kind)));
}

Phrase transition(const Phrase& what, const Phrase& before, const Phrase& after) {
    if (before.empty()) {
        return Phrase("diff.part_added", {{"what", what}, {"part", after}});
    }
    if (after.empty()) {
        return Phrase("diff.part_removed", {{"what", what}, {"part", before}});
    }
    return Phrase("diff.part_changed", {{"what", what}, {"before", before}, {"after", after}});
}

Phrase names_phrase(const std::vector<std::string>& names, const Phrase& if_empty = {}) {
    std::vector<Phrase> parts;
    parts.reserve(names.size());
    for (const std::string& name : names) {
        parts.push_back(name.empty() ? if_empty : Phrase::verbatim(name));
    }
    return Phrase::joined(parts);
}

void add_occasion(const Example& example, std::vector<Phrase>& parts) {
    for (const std::string& zone : example.zones) {
        parts.push_back(Phrase::verbatim(zone));
    }
    for (const std::string* name : {&example.river, &example.station}) {
        if (!name->empty()) {
            parts.push_back(Phrase::verbatim(*name));
        }
    }
    if (const auto& seasons = example.seasons) {
        parts.push_back(seasons->empty() ? Phrase("diff.example.no_season")
                                         : names_phrase(*seasons));
    }
    if (const auto& day = example.day) {
        parts.push_back(Phrase("diff.example.day", {{"month", day->month}, {"day", day->day}}));
    }
    if (example.lead_time) {
        parts.push_back(Phrase("diff.example.lead_time", {{"hours", *example.lead_time}}));
    }
}

Phrase relation_phrase(Relation relation) {
    constexpr std::array codes = {"diff.reached.unknown", "diff.reached.equivalent",
                                  "diff.reached.sooner", "diff.reached.later",
                                  "diff.reached.mixed"};
    return Phrase(codes.at(static_cast<std::size_t>(relation)));
}

Phrase example_phrase(const Example& example) {
    std::vector<Phrase> parts;
    add_occasion(example, parts);
    for (const auto& [annex, meshes] : example.annex_meshes) {
        parts.push_back(
            meshes > 1   ? Phrase("diff.example.meshes", {{"annex", annex}, {"count", meshes}})
            : meshes > 0 ? Phrase("diff.example.annex_reached", {{"annex", annex}})
                         : Phrase("diff.example.annex_not_reached", {{"annex", annex}}));
    }
    for (const auto& [input, value] : example.values) {
        const auto known = find_input(input);
        parts.push_back(known && known->is_flag
                            ? Phrase("diff.colon", {{"first", input_wording(input)},
                                                    {"second", amount_wording(input, value)}})
                            : value_wording(input, value));
    }
    return Phrase::joined(parts);
}

/// False where one number has moved and says all that there is to say.
bool needs_verdict(const Change& change) {
    if (!change.reach || change.reach->relation == Relation::equivalent || change.by_text()) {
        return false;
    }
    const Reach& reach = *change.reach;
    if (reach.relation == Relation::unknown) {
        return change.before.value().rule->text != change.after.value().rule->text;
    }
    return change.thresholds.size() != 1 || !change.details.empty() ||
           reach.name() != to_string(change.thresholds[0].reached);
}

Phrase reached_phrase(Reached reached) {
    return phrase_under("diff.reached.", reached);
}

Phrase subject_phrase(const ThresholdChange& change) {
    const Phrase quantity = input_wording(change.after.quantity);
    const std::string scope = change.scope.label();
    return scope.empty() ? quantity : Phrase("diff.scoped", {{"what", quantity}, {"scope", scope}});
}

} // namespace

Phrase kind_phrase(ChangeKind kind) {
    return phrase_under("diff.kind.", kind);
}

std::string with_direction(const Phrase& what, std::optional<Reached> reached) {
    return reached ? worded("diff.colon", {{"first", what}, {"second", reached_phrase(*reached)}})
                   : what.text();
}

Phrase examples_phrase(const Reach& reach) {
    std::vector<Phrase> parts;
    if (reach.only_before) {
        parts.push_back(
            Phrase("diff.only_before", {{"weather", example_phrase(*reach.only_before)}}));
    }
    if (reach.only_after) {
        parts.push_back(
            Phrase("diff.only_after", {{"weather", example_phrase(*reach.only_after)}}));
    }
    return Phrase::joined(parts, "base.semicolon");
}

Phrase movement_phrase(const ThresholdChange& change) {
    const auto side = [&change](const Comparison& comparison) {
        return change.before.op == change.after.op ? threshold_amount(comparison)
                                                   : threshold_wording(comparison);
    };
    // The unit is said once, at the end.
    Comparison before = change.before;
    before.quantity.clear();
    return Phrase("diff.movement", {{"subject", subject_phrase(change)},
                                    {"before", side(before)},
                                    {"after", side(change.after)}});
}

Phrase detail_name(Detail::Kind kind) {
    return phrase_under("diff.detail.", kind);
}

Phrase heading_name(HeadingChange::Kind kind) {
    return phrase_under("diff.heading.", kind);
}

std::string phrase(const ThresholdChange& change) {
    return with_direction(movement_phrase(change), change.reached);
}

std::string phrase(const Detail& detail) {
    return with_direction(transition(detail_name(detail.kind), detail.before, detail.after),
                          detail.reached);
}

std::string phrase(const ZoneChange& change) {
    const Phrase whole("diff.whole_area");
    return transition(phrase_under("diff.zones.", change.kind), names_phrase(change.before, whole),
                      names_phrase(change.after, whole))
        .text();
}

std::string phrase(const HeadingChange& change) {
    return transition(heading_name(change.kind), Phrase::verbatim(change.before),
                      Phrase::verbatim(change.after))
        .text();
}

std::string phrase(const Effect& effect) {
    std::set<std::string> missing;
    bool decides = false;
    const auto side = [&](const std::optional<Tally>& tally) {
        if (!tally) {
            return Phrase("diff.effect.no_criterion");
        }
        missing.insert(tally->missing.begin(), tally->missing.end());
        if (tally->unknown_steps == effect.steps) {
            return Phrase("diff.effect.undecided");
        }
        decides = true;
        Phrase steps("diff.steps." + effect.step_name, {{"count", tally->met_steps}});
        if (tally->unknown_steps > 0) {
            steps =
                Phrase("diff.effect.partly", {{"steps", steps}, {"count", tally->unknown_steps}});
        }
        return Phrase("diff.effect.times", {{"count", tally->spans}, {"steps", steps}});
    };
    const Phrase before = side(effect.before);
    const Phrase after = side(effect.after);
    const Phrase name("diff.effect.name");
    const Phrase counts =
        decides
            ? transition(name, before, after)
            : Phrase("diff.colon", {{"first", name}, {"second", Phrase("diff.effect.undecided")}});
    std::vector<Phrase> inputs;
    std::ranges::transform(missing, std::back_inserter(inputs), input_wording);
    return inputs.empty() ? counts.text()
                          : worded("diff.effect.lacking",
                                   {{"counts", counts}, {"inputs", Phrase::joined(inputs)}});
}

Phrase verdict_phrase(const Change& change) {
    return change.reach && (!change.reach->name().empty() || needs_verdict(change))
               ? relation_phrase(change.reach->relation)
               : Phrase();
}

std::vector<std::string> circumstances_of(const Change& change) {
    std::vector<std::string> remarks;
    if (!change.counterparts.empty()) {
        remarks.push_back(
            worded(change.kind == ChangeKind::added ? "diff.replaces" : "diff.replaced_by",
                   {{"warnings", names_phrase(change.counterparts)}}));
    }
    if (change.outside_other_layout) {
        remarks.push_back(worded(change.warning.warning_class == WarningClass::emergency
                                     ? "diff.outside_legacy_layout"
                                     : "diff.outside_levels_layout"));
    }
    if (!change.affects.empty()) {
        remarks.push_back(worded("diff.affects", {{"warnings", names_phrase(change.affects)}}));
    }
    if (change.effect) {
        remarks.push_back(phrase(*change.effect));
    }
    if (change.by_text()) {
        remarks.push_back(worded("diff.by_text"));
    }
    return remarks;
}

std::vector<std::string> remarks_on(const Change& change) {
    std::vector<std::string> remarks;
    for (const ThresholdChange& threshold : change.thresholds) {
        remarks.push_back(phrase(threshold));
    }
    for (const Detail& detail : change.details) {
        remarks.push_back(phrase(detail));
    }
    if (change.reach && needs_verdict(change)) {
        remarks.push_back(
            worded("diff.whole_rule", {{"verdict", relation_phrase(change.reach->relation)}}));
        if (const Phrase examples = examples_phrase(*change.reach); !examples.empty()) {
            remarks.push_back(examples.text());
        }
    }
    std::ranges::move(circumstances_of(change), std::back_inserter(remarks));
    for (const auto* version : {&change.before, &change.after}) {
        if (*version && !(*version)->rule->correction.empty()) {
            remarks.push_back(
                worded("diff.corrected", {{"wording", (*version)->rule->correction}}));
        }
    }
    return remarks;
}

} // namespace kijun
