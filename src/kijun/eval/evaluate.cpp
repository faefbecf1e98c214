#include "kijun/eval/evaluate.h"

#include "kijun/eval/engine/evaluator.h"
#include "kijun/eval/form.h"
#include "kijun/eval/question_check.h"
#include "kijun/model/names.h"

#include <array>

namespace kijun {
namespace {

bool judges_meshes(const Trace& trace, const Question& question) {
    if (trace.finding && !question.mesh) {
        return trace.finding->has_values;
    }
    const auto* reference = trace.as<AnnexReference>();
    return reference && is_by_mesh(*reference) && (trace.annex_date || trace.is_asked);
}

bool is_touched(const Trace& trace, const Values& values) {
    return trace.is_asked || !trace.inferences.empty() ||
           std::ranges::any_of(trace.needs,
                               [&](const Need& need) { return values.contains(need.input); }) ||
           std::ranges::any_of(trace.children,
                               [&](const Trace& child) { return is_touched(child, values); });
}

/// Those that the results read, or took a bound from.
std::vector<std::string> inputs_used(const std::vector<Result>& results) {
    std::vector<std::string> used;
    std::vector<Inference> inferences;
    for (const Result& result : results) {
        if (result.touched && result.trace) {
            std::ranges::move(inputs_read(*result.trace), std::back_inserter(used));
            add_inferences(*result.trace, inferences);
        }
    }
    std::ranges::transform(inferences, std::back_inserter(used), &Inference::source);
    return used;
}

} // namespace

std::string_view to_string(Verdict verdict) {
    constexpr std::array<std::string_view, 4> names = {"met", "not_met", "unknown", "no_criterion"};
    return names.at(static_cast<std::size_t>(verdict));
}

Verdict verdict_of(Truth truth) {
    if (truth == Truth::unknown) {
        return Verdict::unknown;
    }
    return truth == Truth::yes ? Verdict::met : Verdict::not_met;
}

bool is_superseded(const Sheet& sheet, const Criterion& criterion, Date day) {
    return sheet.layout == Layout::legacy && !criterion.warning.level && day >= levels_begin;
}

Evaluation evaluate(const Sheet& sheet, const Question& question, const AnnexLookup& annexes) {
    Evaluation evaluation{question, {}, check_question(sheet, question, annexes)};
    if (!question.station.empty() &&
        std::ranges::none_of(form_of(sheet, annexes).stations, [&](const std::string& station) {
            return same_station(station, question.station);
        })) {
        evaluation.warnings.push_back(Phrase(
            "eval.no_station_value", {{"area", sheet.area.name}, {"station", question.station}}));
    }
    Weather weather(question.day, question.values);
    Evaluator evaluator(sheet, question, weather, annexes);
    bool uses_meshes = false;
    evaluation.results.reserve(sheet.criteria.size());
    for (const Criterion& criterion : sheet.criteria) {
        if (!evaluator.keeps(criterion)) {
            continue;
        }
        Result& result = evaluation.results.emplace_back(Result{criterion});
        result.superseded = is_superseded(sheet, criterion, question.day);
        if (criterion.rule->status() != Status::blank) {
            const Trace& trace = result.trace.emplace(evaluator.trace(criterion));
            result.verdict = verdict_of(trace.truth[0]);
            result.gaps = gaps_of(trace);
            result.touched = is_touched(trace, question.values);
            uses_meshes = uses_meshes || find_node(trace, [&](const Trace& node) {
                              return judges_meshes(node, question);
                          });
        }
    }
    if ((question.mesh || question.mesh_values) && !uses_meshes) {
        evaluation.warnings.push_back(
            Phrase("eval.no_mesh_threshold", {{"area", sheet.area.name}}));
    }
    evaluation.unneeded =
        unneeded_inputs(sheet, question, annexes, inputs_used(evaluation.results));
    return evaluation;
}

} // namespace kijun
