#include "kijun/eval/form.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/eval/engine/evaluator.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/model/names.h"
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
        form_.has_grid = form_.has_grid || name == "grid";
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

struct Word {
    std::string_view english;
    std::string_view japanese;
};

Message lacks(const Sheet& sheet, Word kind, std::string_view name,
              const std::vector<std::string>& own) {
    return message(own.empty() ? "{0} has no {1} '{3}'; its rules name none"
                               : "{0} has no {1} '{3}'; its {1}s are {4}",
                   own.empty() ? "{0}の基準に{2}「{3}」はありません"
                               : "{0}の基準に{2}「{3}」はありません（あるのは {4}）",
                   sheet.area.name, kind.english, kind.japanese, abbreviate(name), join(own, ", "));
}

Message hint_for(const std::string& unread, const Form& form,
                 const std::vector<std::string>& used) {
    if (form.has_grid && (unread.ends_with("_index") || unread == "rain_1h")) {
        return {" here; its thresholds are in the annexes, for each 1 km cell (--cell, --grid)",
                "（基準値は別紙に1km格子ごとにあります）"};
    }
    if (unread.ends_with("_level") && std::ranges::count(used, level_input("surge", 4)) > 0) {
        return {"; its thresholds are in 別紙4, which is not imported",
                "（基準値のある別紙4が取り込まれていません）"};
    }
    std::vector<std::string> same_kind;
    for (const std::string& name : used) {
        if (name.starts_with(unread.substr(0, unread.find('_'))) && !unit_of(name).empty() &&
            unit_of(name) == unit_of(unread)) {
            same_kind.push_back(name);
        }
    }
    return same_kind.empty()
               ? Message()
               : message("; they read {}", "（使われるのは {}）", join(same_kind, ", "));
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

std::vector<Message> check_question(const Sheet& sheet, const Question& question,
                                    const AnnexLookup& annexes) {
    const Form form = form_of(sheet, annexes);
    std::vector<Message> warnings;
    for (const std::string& zone : question.zones) {
        if (ZoneMap(sheet, {}).knows(zone)) {
            continue;
        }
        warnings.push_back(lacks(sheet, {"zone", "区域"}, zone, form.zones));
        if (!is_usual_zone(zone)) {
            throw Error(warnings.back().english);
        }
    }
    for (const Period& season : question.seasons.value_or(std::vector<Period>())) {
        if (std::ranges::count(form.seasons, season.name) == 0 && !is_usual_season(season.name)) {
            throw Error(lacks(sheet, {"named season", "季節"}, season.name, form.seasons).english);
        }
    }
    for (const std::string& river : question.rivers) {
        if (std::ranges::none_of(form.rivers,
                                 [&](const std::string& own) { return same_river(own, river); })) {
            throw Error(lacks(sheet, {"river", "河川"}, river, form.rivers).english);
        }
    }
    std::vector<std::string> used;
    for (const Quantity& input : form.inputs) {
        used.push_back(input.name);
    }
    for (const auto& [name, value] : question.values) {
        if (std::ranges::count(used, name) == 0) {
            const Message hint = hint_for(name, form, used);
            warnings.push_back(message("no rule of {0} reads {1}{2}",
                                       "{0}の基準では{1}は使われません{3}", sheet.area.name, name,
                                       hint.english, hint.japanese));
        }
    }
    return warnings;
}

} // namespace kijun
