#include "kijun/eval/replay/replay_summary.h"

namespace kijun {

std::vector<std::pair<const ReplayedCriterion*, const Span*>> spans_by_time(const Replay& replay) {
    std::vector<std::pair<const ReplayedCriterion*, const Span*>> spans;
    for (const ReplayedCriterion& replayed : replay.criteria) {
        for (const Span& span : replayed.spans) {
            spans.emplace_back(&replayed, &span);
        }
    }
    std::ranges::stable_sort(spans, {}, [](const auto& entry) {
        return std::pair(entry.second->first, entry.first->criterion.warning.warning_class);
    });
    return spans;
}

int year_of(const Timeline& timeline, std::size_t step) {
    return date_from_day_number(timeline.day(step)).year;
}

std::vector<YearOfSeries> years_of(const Series& series) {
    std::vector<YearOfSeries> years;
    for (std::size_t step = 0; step < series.timeline.size;) {
        if (const int year = year_of(series.timeline, step);
            years.empty() || years.back().year != year) {
            years.push_back({year});
        }
        bool is_absent = true;
        for (const std::size_t end = series.timeline.end_of_day(step); step < end; ++step) {
            is_absent = is_absent && series.absent[step];
        }
        ++years.back().days;
        years.back().absent_days += is_absent ? 1 : 0;
    }
    return years;
}

std::map<int, std::size_t> spans_by_year(const ReplayedCriterion& replayed,
                                         const Timeline& timeline) {
    std::map<int, std::size_t> counts;
    for (const Span& span : replayed.spans) {
        ++counts[year_of(timeline, span.first)];
    }
    return counts;
}

} // namespace kijun
