#include "kijun/eval/form.h"

#include "kijun/eval/engine/evaluator.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/model/rule/judgement.h"

namespace kijun {
namespace {

class FormBuilder {
public:
    FormBuilder(const Sheet& sheet, const AnnexLookup& annexes) {
        for (const Criterion& criterion : sheet.criteria) {
            if (!criterion.zone.empty()) {
                add_once(form_.zones, criterion.zone);
            }
            if (criterion.rule->condition) {
                add(*criterion.rule->condition, criterion, annexes ? annexes : annex_not_imported);
            }
        }
        for (const Footnote& footnote : sheet.footnotes) {
            for (const StationValue& value : footnote.station_values) {
                add_once(form_.stations, value.station);
            }
        }
    }

    Form take() { return std::move(form_); }

private:
    void add_input(const std::string& name) {
        if (std::ranges::count(form_.inputs, name, &Quantity::name) > 0) {
            return;
        }
        if (auto input = find_input(name)) {
            form_.inputs.push_back(std::move(*input));
        }
        for (const std::string& part : parts_of_sum(name)) {
            add_input(part);
        }
        form_.has_mesh_rows = form_.has_mesh_rows || name == "grid";
    }

    void add(const Condition& rule, const Criterion& criterion, const AnnexLookup& annexes) {
        const auto add_node = Overloaded{
            [&](const Comparison& comparison) {
                add_input(comparison.quantity);
                if (comparison.value_to) {
                    add_input(band_input(comparison.quantity));
                }
            },
            [&](const Flag& flag) { add_input(flag.quantity); },
            [&](const Judgement& judgement) { add_input(judgement.name); },
            [&](const Lasting& lasting) { add_input(duration_input(lasting)); },
            [&](const OnRiver& branch) { add_once(form_.rivers, branch.river); },
            [&](const AtStation& branch) { add_once(form_.stations, branch.station); },
            [&](const InZone& branch) {
                for (const std::string& zone : branch.zones) {
                    add_once(form_.zones, zone);
                }
            },
            [&](const InSeason& season) {
                for (const Period& period : season.periods) {
                    if (needs_name(period)) {
                        add_once(form_.seasons, period.name);
                    }
                }
            },
            [&](const AnnexReference& reference) {
                const AnnexAnswer answer = annexes(criterion, reference);
                for (const std::string& input : answer.inputs) {
                    add_input(input);
                }
                if (answer.condition) {
                    add(*answer.condition, criterion, annexes);
                }
                for (const std::string& river : answer.rivers) {
                    add_once(form_.rivers, river);
                }
                form_.has_lead_times = form_.has_lead_times || reference.lead_time;
            },
            [](const auto&) {},
        };
        walk(rule, [&](const Condition& node, const Scope&) { std::visit(add_node, node.node); });
    }

    Form form_;
};

/// The rules as they stand for a place, before any weather is given.
struct BlankAnswers {
    std::vector<Trace> traces;
    /// Which rows are kept, and which branches of each are left out.
    std::string shape;
};

void add_shape(const Trace& trace, std::string& shape) {
    shape += trace.excluded ? '-' : '+';
    for (const Trace& child : trace.children) {
        add_shape(child, shape);
    }
}

BlankAnswers blank_answers(const Sheet& sheet, const Question& place, const AnnexLookup& annexes) {
    Weather weather(place.day, {});
    Evaluator evaluator(sheet, place, weather, annexes);
    BlankAnswers answers;
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->status() != Status::blank && evaluator.keeps(criterion)) {
            add_shape(answers.traces.emplace_back(evaluator.trace(criterion)), answers.shape);
        }
        answers.shape += ';';
    }
    return answers;
}

/// Adds the inputs that the trace reads, and the names of the branches that it leaves open.
void add_in_use(const Trace& trace, std::set<std::string>& names) {
    if (trace.excluded) {
        return;
    }
    for (const Need& need : trace.needs) {
        names.insert(need.input);
        std::ranges::copy(parts_of_sum(need.input), std::inserter(names, names.end()));
        if (need.input == "season" || need.input == "station" || need.input == "river") {
            std::ranges::copy(options_of(trace, need.input), std::inserter(names, names.end()));
        }
    }
    if (const auto* branch = trace.as<InZone>()) {
        names.insert(branch->zones.begin(), branch->zones.end());
    }
    for (const Trace& child : trace.children) {
        add_in_use(child, names);
    }
}

} // namespace

Form form_of(const Sheet& sheet, const AnnexLookup& annexes) {
    return FormBuilder(sheet, annexes).take();
}

Form form_of_any_sheet() {
    Form form{quantities()};
    const auto add = [&](std::string_view name) {
        form.inputs.push_back(find_input(name).value_or(Quantity()));
    };
    for (const JudgementKind& judgement : judgements()) {
        add(judgement.name);
    }
    // One of each family whose names hold a number or a quantity.
    add(duration_input({.count = 2}));
    add(band_input("min_temp_anomaly"));
    add(level_input("flood", 4));
    add(level_input("surge", 4));
    return form;
}

Form useful_form_of(const Sheet& sheet, const AnnexLookup& annexes) {
    const BlankAnswers anywhere = blank_answers(sheet, {}, annexes);
    std::set<std::string> names;
    std::set<std::string> row_zones;
    for (const Trace& trace : anywhere.traces) {
        add_in_use(trace, names);
    }
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->status() == Status::blank) {
            continue;
        }
        names.insert(criterion.zone);
        row_zones.insert(criterion.zone);
        for (const std::size_t footnote : criterion.footnotes) {
            for (const StationValue& value : sheet.footnotes.at(footnote).station_values) {
                names.insert(value.station);
            }
        }
    }
    Form form = form_of(sheet, annexes);
    const auto is_idle = [&](const std::string& name) { return !names.contains(name); };
    std::erase_if(form.inputs, [&](const Quantity& input) { return is_idle(input.name); });
    std::erase_if(form.seasons, is_idle);
    std::erase_if(form.stations, is_idle);
    std::erase_if(form.zones, [&](const std::string& zone) {
        return is_idle(zone) ||
               blank_answers(sheet, {.zones = {zone}}, annexes).shape == anywhere.shape;
    });
    // A prefecture's rule lists other divisions beside the area's own, with the same values.
    const auto is_own = [&](const std::string& zone) {
        return !sheet.primary_division.empty() && zone.starts_with(sheet.primary_division);
    };
    if (const auto own = std::ranges::find_if(form.zones, is_own); own != form.zones.end()) {
        const BlankAnswers there = blank_answers(sheet, {.zones = {*own}}, annexes);
        std::erase_if(form.zones, [&](const std::string& zone) {
            return !is_own(zone) && !row_zones.contains(zone) &&
                   blank_answers(sheet, {.zones = {zone}}, annexes).shape == there.shape;
        });
    }
    if (form.rivers.size() == 1) {
        form.rivers.clear();
    }
    return form;
}

} // namespace kijun
