#include "kijun/read/weather/observations.h"

#include "kijun/model/rule/wording.h"
#include "kijun/read/weather/records.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>

namespace kijun {
namespace {

std::vector<Minute> distinct_times(std::span<const Records> files) {
    std::vector<Minute> times;
    for (const Records& records : files) {
        times.insert(times.end(), records.times.begin(), records.times.end());
    }
    if (!std::ranges::is_sorted(times)) {
        std::ranges::sort(times);
    }
    times.erase(std::unique(times.begin(), times.end()), times.end());
    return times;
}

/// The usual distance between rows. A few rows hours apart are hourly data with gaps, since
/// joining them would invent a span.
int find_step(const std::vector<Minute>& times, bool from_jma) {
    std::map<Minute, std::size_t> counts;
    Minute common = minutes_per_day;
    for (std::size_t i = 1; i < times.size(); ++i) {
        ++counts[times[i] - times[i - 1]];
        common = std::gcd(common, times[i] - times[i - 1]);
    }
    const auto usual = std::ranges::max_element(counts, {}, &decltype(counts)::value_type::second);
    const bool only_midnights = common == minutes_per_day && times.front() % minutes_per_day == 0;
    if (usual == counts.end() || only_midnights) {
        return 60;
    }
    const bool is_regular = !from_jma && usual->first == common && usual->second > 1;
    return static_cast<int>(is_regular ? common : std::gcd(usual->first, Minute{60}));
}

Timeline find_timeline(const std::vector<Records>& files, const std::vector<Minute>& times) {
    const Records& first = files.front();
    for (const Records& records : files) {
        if (records.daily != first.daily) {
            throw InputError({records.file},
                             records.daily
                                 ? Phrase("weather.only_this_daily", {{"other", first.file}})
                                 : Phrase("weather.only_other_daily", {{"other", first.file}}));
        }
    }
    const bool from_jma = std::ranges::any_of(files, &Records::from_jma);
    Timeline timeline{first.daily ? Timeline::Kind::days : Timeline::Kind::times, times.front(),
                      first.daily ? minutes_per_day : find_step(times, from_jma)};
    timeline.size = static_cast<std::size_t>((times.back() - times.front()) / timeline.step) + 1;
    if (timeline.size > series_steps.most) {
        throw InputError({first.file},
                         Phrase("weather.too_long", {{"from", timeline.stamp(0)},
                                                     {"to", timeline.stamp(timeline.size - 1)},
                                                     {"most", series_steps.most}}));
    }
    return timeline;
}

std::vector<std::size_t> steps_of(const Records& records, const Timeline& timeline) {
    std::vector<std::size_t> steps(records.times.size());
    for (std::size_t row = 0; row < steps.size(); ++row) {
        const Minute offset = records.times[row] - timeline.first;
        if (offset % timeline.step != 0) {
            throw InputError({records.file, records.lines[row]},
                             Phrase("weather.off_step",
                                    {{"minutes", timeline.step}, {"from", timeline.stamp(0)}}));
        }
        steps[row] = static_cast<std::size_t>(offset / timeline.step);
    }
    return steps;
}

/// The minutes that each value of a column such as 降水量 covers: the file's own step.
int minutes_of_amounts(const Records& records, const Records::Column& column) {
    const std::vector<Minute> times = distinct_times({&records, 1});
    const int step = find_step(times, records.from_jma);
    if (step > 60) {
        throw InputError({records.file},
                         Phrase("weather.unclear_period",
                                {{"minutes", step}, {"input", input_wording(column.input)}}));
    }
    // Hourly amounts end on the hour, so other rows an hour apart are a few of shorter ones.
    return step < 60 ? std::gcd(step, 60)
                     : static_cast<int>(std::gcd(times.front() % 60, Minute{60}));
}

Phrase disagreement(const std::string& input, const std::string& time, double here, double there) {
    return Phrase("weather.rows_disagree", {{"input", input_wording(input)},
                                            {"time", time},
                                            {"here", amount_wording(input, here)},
                                            {"there", amount_wording(input, there)}});
}

std::vector<double>& column_in(Series& series, const std::string& input, const std::string& file) {
    std::vector<double>& values = series.columns[input];
    series_values.check(series.columns.size() * series.timeline.size, file);
    values.resize(series.timeline.size, std::numeric_limits<double>::quiet_NaN());
    return values;
}

void add_end(Series& series, const std::string& input, std::size_t step, Bounds end) {
    Bounds& known = series.partial[input][step];
    known = {std::max(known.low, end.low), std::min(known.high, end.high)};
}

void add_column(const Records& records, const Records::Column& column,
                const std::vector<std::size_t>& steps, Series& series) {
    const bool is_new = !series.columns.contains(column.input);
    if (column.statistic == Element::Statistic::reading) {
        series.whole_steps.erase(column.input);
    } else if (is_new) {
        series.whole_steps.insert(column.input);
    }
    std::vector<double>& values = column_in(series, column.input, records.file);
    for (std::size_t row = 0; row < steps.size(); ++row) {
        const double value = column.values[row];
        double& kept = values[steps[row]];
        if (std::isnan(kept)) {
            kept = value;
        } else if (!std::isnan(value) && value != kept) {
            throw InputError(
                {records.file, records.lines[row]},
                disagreement(column.input, series.timeline.stamp(steps[row]), value, kept));
        }
    }
    for (const auto& [row, end] : column.partial) {
        add_end(series, column.input, steps[row],
                column.statistic == Element::Statistic::least ? Bounds{.high = end}
                                                              : Bounds{.low = end});
    }
}

/// Amounts of less than an hour, by their minutes. They wait until every file has given its own.
using ShortAmounts = std::map<int, Series>;

void add_values(const Records& records, Series& series, ShortAmounts& shorter) {
    const std::vector<std::size_t> steps = steps_of(records, series.timeline);
    for (const Records::Column& column : records.columns) {
        // An element that the station does not observe has a column all the same.
        if (column.partial.empty() &&
            std::ranges::all_of(column.values, [](double value) { return std::isnan(value); })) {
            continue;
        }
        const int minutes = column.minutes > 0  ? column.minutes
                            : column.is_of_step ? minutes_of_amounts(records, column)
                                                : 60;
        add_column(records, column, steps,
                   minutes == 60
                       ? series
                       : shorter.try_emplace(minutes, Series{series.timeline}).first->second);
    }
}

/// Gives each step the sum of the hour that ends there.
void add_hourly_sums(const Series& amounts, int minutes, const std::string& file, Series& series) {
    for (const auto& [input, unused] : amounts.columns) {
        const std::vector<Bounds> sums =
            rolling_sum(amounts.observed(input), minutes, 60, series.timeline.step);
        std::vector<double>& values = column_in(series, input, file);
        series.whole_steps.insert(input);
        for (std::size_t step = 0; step < sums.size(); ++step) {
            const Bounds sum = sums[step];
            if (values[step] < sum.low || values[step] > sum.high) {
                throw InputError({file}, disagreement(input, series.timeline.stamp(step), sum.low,
                                                      values[step]));
            }
            if (sum.is_exact()) {
                values[step] = sum.low;
            } else if (sum.low > 0) {
                add_end(series, input, step, sum);
            }
        }
    }
}

void add_station(const Records& records, Station& station) {
    if (!station.may_be(records.station)) {
        throw InputError({records.file},
                         Phrase("weather.other_station", {{"station", records.station.label()},
                                                          {"earlier", station.label()}}));
    }
    if (station.name.empty() ||
        (station.prefecture.empty() && !records.station.prefecture.empty())) {
        station = records.station;
    }
}

} // namespace

Series read_observations(const std::vector<ObservationFile>& files, std::string_view station) {
    if (files.empty()) {
        throw Error(Phrase("weather.no_file"));
    }
    Series series;
    std::vector<Records> all;
    Station own;
    for (const ObservationFile& file : files) {
        const Records& records = all.emplace_back(read_records(file, station));
        add_station(records, own);
        series.rejected_values += records.rejected_values;
        for (const std::string& heading : records.unused) {
            if (std::ranges::count(series.unused, heading) == 0) {
                series.unused.push_back(heading);
            }
        }
    }
    const std::vector<Minute> times = distinct_times(all);
    series.timeline = find_timeline(all, times);
    series.station = own.name;
    series.prefecture = own.prefecture;
    ShortAmounts shorter;
    for (Records& records : all) {
        add_values(records, series, shorter);
        records = {};
    }
    for (const auto& [minutes, amounts] : shorter) {
        add_hourly_sums(amounts, minutes, files.front().name, series);
    }
    series.absent.assign(series.timeline.size, true);
    for (const Minute time : times) {
        series.absent[static_cast<std::size_t>((time - series.timeline.first) /
                                               series.timeline.step)] = false;
    }
    return series;
}

} // namespace kijun
