#include "kijun/eval/outlook.h"

namespace kijun {
namespace {

/// The 注意報 of wind have other names than their 警報.
std::string_view kind_of(const Warning& warning) {
    if (warning.phenomenon == "強風") {
        return "暴風";
    }
    return warning.phenomenon == "風雪" ? "暴風雪" : std::string_view(warning.phenomenon);
}

bool is_milder_step(const Criterion& a, const Criterion& b) {
    return kind_of(a.warning) == kind_of(b.warning) && a.element == b.element && a.zone == b.zone &&
           a.warning.warning_class > b.warning.warning_class;
}

} // namespace

bool is_within_reach(const Trace& trace) {
    if (trace.truth[0] != Truth::no) {
        return true;
    }
    if (trace.excluded || trace.own[0] == Truth::no) {
        return false;
    }
    if (trace.children.empty()) {
        return trace.as<Comparison>() || (trace.finding && !trace.finding->meshes.empty());
    }
    return trace.as<AllOf>() ? std::ranges::all_of(trace.children, is_within_reach)
                             : std::ranges::any_of(trace.children, is_within_reach);
}

std::vector<const Result*> results_with(const Evaluation& evaluation, Verdict verdict) {
    std::vector<const Result*> results;
    for (const Result& result : evaluation.results) {
        if (result.verdict == verdict) {
            results.push_back(&result);
        }
    }
    std::ranges::stable_sort(results, {}, [](const Result* result) {
        return std::pair(result->superseded, result->criterion.warning.warning_class);
    });
    return results;
}

std::vector<const Result*> next_thresholds(const Evaluation& evaluation) {
    std::vector<const Result*> short_ones = results_with(evaluation, Verdict::not_met);
    std::erase_if(short_ones, [](const Result* result) {
        return !result->touched || !result->trace || !is_within_reach(*result->trace);
    });
    std::vector<const Result*> next;
    for (const Result* result : short_ones) {
        if (std::ranges::none_of(short_ones, [&](const Result* other) {
                return is_milder_step(other->criterion, result->criterion);
            })) {
            next.push_back(result);
        }
    }
    return next;
}

} // namespace kijun
