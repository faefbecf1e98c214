#include "kijun/eval/replay/replay.h"

#include "kijun/base/error.h"
#include "kijun/eval/engine/derive.h"
#include "kijun/eval/engine/evaluator.h"
#include "kijun/eval/engine/seasons.h"
#include "kijun/eval/question_check.h"

namespace kijun {
namespace {

/// Adds the comparisons through which the trace is met at this step.
void add_peaks(const Trace& trace, std::size_t step, std::vector<Peak>& peaks) {
    if (trace.truth[step] != Truth::yes) {
        return;
    }
    for (const Trace& child : trace.children) {
        add_peaks(child, step, peaks);
    }
    const auto* comparison = trace.as<Comparison>();
    if (!comparison) {
        return;
    }
    const Bounds bounds = (*trace.signal)[step];
    const double value = is_lower_bound(comparison->op) ? bounds.low : bounds.high;
    const auto peak = std::ranges::find_if(peaks, [&](const Peak& known) {
        return known.comparison.quantity == comparison->quantity;
    });
    if (peak == peaks.end()) {
        peaks.push_back({*comparison, value, bounds.is_exact(), step});
    } else if (is_lower_bound(peak->comparison.op) == is_lower_bound(comparison->op) &&
               (is_lower_bound(comparison->op) ? value > peak->value : value < peak->value)) {
        peak->value = value;
        peak->exact = bounds.is_exact();
        peak->step = step;
    }
}

void add_thresholds(const Trace& trace, Weather& weather, ReplayedCriterion& replayed) {
    const auto* comparison = trace.as<Comparison>();
    if (comparison && weather.has(comparison->quantity) &&
        std::ranges::count(replayed.thresholds, *comparison) == 0) {
        replayed.thresholds.push_back(*comparison);
    }
    for (const Trace& child : trace.children) {
        add_thresholds(child, weather, replayed);
    }
}

void add_qualifiers(const Trace& trace, bool is_branch, std::vector<std::string>& qualifiers) {
    if (!trace.truth.contains(Truth::yes)) {
        return;
    }
    if (const auto* zone = trace.as<InZone>(); zone && !is_branch) {
        add_once(qualifiers, zone->label);
    } else if (const auto* station = trace.as<AtStation>(); station && !is_branch) {
        add_once(qualifiers, station->station);
    }
    for (const Trace& child : trace.children) {
        add_qualifiers(child, !trace.choice.empty(), qualifiers);
    }
}

void find_spans(const Trace& trace, const Timeline& timeline, ReplayedCriterion& replayed) {
    const std::size_t steps = timeline.size;
    if (trace.truth.size() == 1 && trace.truth[0] != Truth::yes) {
        replayed.unknown_steps = trace.truth[0] == Truth::unknown ? steps : 0;
        return;
    }
    std::size_t next_day = 0;
    for (std::size_t step = 0; step < steps; ++step) {
        const Truth truth = trace.truth[step];
        replayed.unknown_steps += truth == Truth::unknown ? 1 : 0;
        if (truth != Truth::yes) {
            continue;
        }
        if (replayed.spans.empty() || replayed.spans.back().last + 1 != step) {
            replayed.spans.push_back({.first = step});
        }
        replayed.spans.back().last = step;
        ++replayed.met_steps;
        if (step >= next_day) {
            ++replayed.days[date_from_day_number(timeline.day(step)).year];
            next_day = timeline.end_of_day(step);
        }
        add_peaks(trace, step, replayed.spans.back().peaks);
    }
}

/// Steps without a row are counted apart, so that they are not blamed on anything else.
Gaps gaps_at_rows(const Trace& trace, const Series& series, ReplayedCriterion& replayed) {
    if (!replayed.touched || replayed.unknown_steps == 0 || series.absent_rows() == 0) {
        return gaps_of(trace);
    }
    std::vector<Truth> open(series.absent.size(), Truth::unknown);
    for (std::size_t step = 0; step < open.size(); ++step) {
        if (series.absent[step]) {
            open[step] = Truth::no;
            replayed.absent_steps += trace.truth[step] == Truth::unknown ? 1 : 0;
        }
    }
    return gaps_of(trace, Truths(std::move(open)));
}

void require_dated_seasons(const Question& question) {
    for (const Period& season : question.seasons.value_or(std::vector<Period>())) {
        if (needs_name(season)) {
            throw Error(Phrase("replay.season_undated", {{"season", season.name}}));
        }
    }
}

} // namespace

Replay replay(const Sheet& sheet, const Question& question, Weather& weather,
              const AnnexLookup& annexes) {
    Replay result{.warnings = check_question(sheet, question, annexes)};
    require_dated_seasons(question);
    const Series& series = *weather.series();
    Evaluator evaluator(sheet, question, weather, annexes);
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.rule->status() == Status::blank || !evaluator.keeps(criterion)) {
            continue;
        }
        const Trace trace = evaluator.trace(criterion);
        ReplayedCriterion& replayed = result.criteria.emplace_back(ReplayedCriterion{criterion});
        find_spans(trace, series.timeline, replayed);
        replayed.touched = find_node(trace, &Trace::is_asked) != nullptr;
        for (const std::string& input : inputs_read(trace)) {
            replayed.touched = replayed.touched || weather.knows(input);
            if (const std::string column = sampled_column(series, input); !column.empty()) {
                add_once(replayed.sampled, column);
            }
        }
        Gaps gaps = gaps_at_rows(trace, series, replayed);
        for (std::string& input : gaps.missing) {
            (weather.has(input) ? replayed.incomplete : replayed.missing)
                .push_back(std::move(input));
        }
        replayed.obstacles = std::move(gaps.obstacles);

        add_inferences(trace, replayed.inferences);
        replayed.seasons = options_of(trace, "season");
        add_thresholds(trace, weather, replayed);
        add_qualifiers(trace, false, replayed.qualifiers);
    }
    return result;
}

} // namespace kijun
