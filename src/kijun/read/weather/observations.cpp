#include "kijun/read/weather/observations.h"

#include "kijun/model/names.h"
#include "kijun/model/rule/wording.h"
#include "kijun/read/weather/records.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace kijun {
namespace {

std::vector<Minute> distinct_times(const std::vector<Records>& files) {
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

void add_values(const Records& records, Series& series) {
    const std::vector<std::size_t> steps = steps_of(records, series.timeline);
    for (const Records::Column& column : records.columns) {
        // An element that the station does not observe has a column all the same.
        if (std::ranges::all_of(column.values, [](double value) { return std::isnan(value); })) {
            continue;
        }
        std::vector<double>& values = series.columns[column.input];
        series_values.check(series.columns.size() * series.timeline.size, records.file);
        values.resize(series.timeline.size, std::numeric_limits<double>::quiet_NaN());
        for (std::size_t row = 0; row < steps.size(); ++row) {
            const double value = column.values[row];
            double& kept = values[steps[row]];
            if (std::isnan(kept)) {
                kept = value;
            } else if (!std::isnan(value) && value != kept) {
                throw InputError({records.file, records.lines[row]},
                                 Phrase("weather.rows_disagree",
                                        {{"input", input_wording(column.input)},
                                         {"time", series.timeline.stamp(steps[row])},
                                         {"here", amount_wording(column.input, value)},
                                         {"there", amount_wording(column.input, kept)}}));
            }
        }
    }
}

void add_station(const Records& records, Series& series) {
    if (series.station.empty()) {
        series.station = records.station;
    } else if (!records.station.empty() && !same_station(records.station, series.station)) {
        throw InputError({records.file},
                         Phrase("weather.other_station",
                                {{"station", records.station}, {"earlier", series.station}}));
    }
}

} // namespace

Series read_observations(const std::vector<ObservationFile>& files, std::string_view station) {
    if (files.empty()) {
        throw Error(Phrase("weather.no_file"));
    }
    Series series;
    std::vector<Records> all;
    for (const ObservationFile& file : files) {
        const Records& records = all.emplace_back(read_records(file, station));
        add_station(records, series);
        series.rejected_values += records.rejected_values;
        for (const std::string& heading : records.unused) {
            if (std::ranges::count(series.unused, heading) == 0) {
                series.unused.push_back(heading);
            }
        }
    }
    const std::vector<Minute> times = distinct_times(all);
    series.timeline = find_timeline(all, times);
    for (Records& records : all) {
        add_values(records, series);
        records = {};
    }
    series.absent_rows = series.timeline.size - times.size();
    return series;
}

} // namespace kijun
