#include "kijun/eval/engine/evaluator.h"

#include "kijun/eval/engine/duration.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/model/names.h"
#include "kijun/model/rule/wording.h"

#include <algorithm>

namespace kijun {
namespace {

Truths exactness(const Signal& signal) {
    return signal.map([](Bounds value) { return value.is_exact() ? Truth::yes : Truth::unknown; });
}

Truths against(const Signal& signal, Op op, double threshold) {
    return signal.map([op, threshold](Bounds value) { return compare(value, op, threshold); });
}

/// What the criterion's footnotes give the station in place of the rule's value; null if nothing.
const StationValue* station_value(const Sheet& sheet, const Criterion& criterion,
                                  std::string_view station, std::string_view quantity) {
    for (const std::size_t footnote : criterion.footnotes) {
        for (const StationValue& value : sheet.footnotes.at(footnote).station_values) {
            if (value.quantity == quantity && same_station(value.station, station)) {
                return &value;
            }
        }
    }
    return nullptr;
}

std::size_t count_thresholds(const Condition& rule, std::string_view quantity) {
    std::set<double> thresholds;
    walk(rule, [&](const Condition& node, const Scope&) {
        const auto* comparison = node.as<Comparison>();
        if (comparison && comparison->quantity == quantity) {
            thresholds.insert(comparison->value);
        }
    });
    return thresholds.size();
}

} // namespace

Evaluator::Evaluator(const Sheet& sheet, const Question& question, Weather& weather,
                     AnnexLookup annexes)
    : sheet_(sheet), question_(question), weather_(weather),
      annexes_(annexes ? std::move(annexes) : annex_not_imported), zones_(sheet, question.zones),
      station_(weather.station().empty() ? question.station : weather.station()) {}

Trace Evaluator::trace(const Criterion& criterion) {
    path_.clear();
    references_ = 0;
    return visit_rule(criterion);
}

Trace Evaluator::visit_rule(const Criterion& criterion) {
    const Rule& rule = *criterion.rule;
    if (rule.status() == Status::blank) {
        return {.node = Remark{"no criterion"}, .truth = Truths(Truth::no)};
    }
    if (!rule.condition) {
        return {.node = Remark{"unparsed"},
                .words = rule.text,
                .obstacle = rule.cause.code() == "eval.no_row"
                                ? rule.cause
                                : Phrase("eval.unparsed", {{"criterion", criterion.label()},
                                                           {"cause", rule.cause}})};
    }
    path_.push_back(&criterion);
    Trace trace = visit(*rule.condition);
    path_.pop_back();
    if (criterion.may_be_lowered && trace.truth.contains(Truth::no)) {
        trace.truth = either(trace.truth, Truths(Truth::unknown));
        trace.obstacle = Phrase("provisional.may_be_lowered");
    }
    return trace;
}

Truths Evaluator::ask(const std::string& input, Trace& trace) {
    Truths answer = against(*weather_.signal(input), Op::above, 0);
    trace.needs.push_back({input, answer});
    return answer;
}

Trace Evaluator::visit(const Condition& condition, bool chosen) {
    Trace trace{.node = condition.node, .words = condition.words};
    // A qualifier without a rival applies unless the question rules it out.
    if (!chosen && applies(condition.node) == Truth::no) {
        trace.truth = Truths(Truth::no);
        trace.excluded = true;
        return trace;
    }
    const auto visit_child = [&]() -> const Truths& {
        const bool passes_choice = chosen && condition.as<Remark>();
        return trace.children.emplace_back(visit(condition.children.front(), passes_choice)).truth;
    };
    std::visit(Overloaded{
                   [&](const AllOf&) { visit_group(condition, trace); },
                   [&](const AnyOf&) { visit_group(condition, trace); },
                   [&](const Comparison& comparison) { visit_comparison(comparison, trace); },
                   [&](const Flag& flag) { trace.truth = ask(flag.quantity, trace); },
                   [&](const Judgement& judgement) { trace.truth = ask(judgement.name, trace); },
                   [&](const Reference& reference) { visit_reference(reference, trace); },
                   [&](const AnnexReference& annex) { visit_annex(annex, trace); },
                   [&](const InSeason& season) {
                       trace.own = in_season(season, question_.seasons, weather_.timeline());
                       trace.needs.push_back({"season", trace.own});
                       trace.truth = both(trace.own, visit_child());
                   },
                   [&](const Lasting& lasting) {
                       visit_child();
                       visit_duration(lasting, trace);
                   },
                   [&](const auto&) { trace.truth = visit_child(); },
               },
               condition.node);
    return trace;
}

void Evaluator::visit_comparison(Comparison comparison, Trace& trace) {
    const Criterion& row = *path_.back();
    const std::string& quantity = comparison.quantity;
    if (const StationValue* own = station_value(sheet_, row, station_, quantity)) {
        if (count_thresholds(*row.rule->condition, quantity) != 1 || comparison.value_to) {
            trace.obstacle =
                Phrase("eval.station_value_unclear",
                       {{"station", own->station}, {"quantity", input_wording(quantity)}});
            return;
        }
        trace.note =
            Phrase("eval.station_value", {{"station", own->station},
                                          {"value", amount_wording(quantity, comparison.value)}});
        comparison.value = own->value;
        comparison.normal.reset();
        trace.node = comparison;
    }

    trace.signal = weather_.signal(quantity);
    trace.inferences = weather_.inferences(quantity);
    trace.truth = against(*trace.signal, comparison.op, comparison.value);
    std::vector<std::string> sources = weather_.parts_in_use(quantity);
    if (sources.empty()) {
        sources.push_back(quantity);
    }
    for (const std::string& source : sources) {
        trace.needs.push_back({source, exactness(*weather_.signal(source))});
    }
    if (comparison.value_to) {
        const Truths certain = against(*trace.signal, comparison.op, *comparison.value_to);
        const Truths judged = ask(band_input(quantity), trace);
        // The judgement is asked for only once the value is known to lie inside the band.
        trace.needs.back().answer = judged.zip(trace.truth, [](Truth answer, Truth in_reach) {
            return in_reach == Truth::yes ? answer : Truth::no;
        });
        trace.truth = either(certain, both(trace.truth, judged));
    }
}

void Evaluator::visit_duration(const Lasting& lasting, Trace& trace) {
    const Truths& now = trace.children.front().truth;
    if (can_count(lasting, weather_.timeline())) {
        trace.own = held_before(now, lasting, weather_.timeline());
    } else {
        trace.own = ask(duration_input(lasting), trace);
    }
    trace.truth = both(trace.own, now);
}

void Evaluator::visit_annex(const AnnexReference& reference, Trace& trace) {
    AnnexAnswer answer = annexes_(*path_.back(), reference);
    trace.note = std::move(answer.note);
    trace.obstacle = std::move(answer.obstacle);
    trace.notice = std::move(answer.notice);
    trace.annex_date = answer.as_of;
    trace.finding = std::move(answer.finding);
    trace.truth = answer.steps.value_or(Truths(answer.truth));
    for (const std::string& input : answer.inputs) {
        trace.needs.push_back({input, weather_.has(input) ? Truths(Truth::yes) : trace.truth});
    }
    if (answer.condition) {
        trace.truth =
            both(trace.truth, trace.children.emplace_back(visit(*answer.condition)).truth);
    }
    // Rain is given for its own sake too, so it does not say that the question is about a line.
    trace.is_asked = answer.is_asked ||
                     std::ranges::any_of(inputs_read(trace), [this](const std::string& input) {
                         return input != "rain_1h" && weather_.has(input);
                     });
    // A lead time is that of the values that were given, and says nothing of any others.
    if (reference.lead_time && question_.lead_time && trace.is_asked) {
        trace.own = Truths(truth_of(is_due(*reference.lead_time, *question_.lead_time)));
        trace.truth = both(trace.truth, trace.own);
    }
}

} // namespace kijun
