#include "kijun/model/weather/series.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

int day_of(Minute minute) {
    // Rounds down before 1970 too.
    return static_cast<int>((minute >= 0 ? minute : minute - minutes_per_day + 1) /
                            minutes_per_day);
}

} // namespace

Timeline Timeline::moment(Date date) {
    return {.first = Minute{day_number(date)} * minutes_per_day};
}

int Timeline::day(std::size_t index) const {
    return day_of(first + static_cast<Minute>(index) * step - (kind == Kind::times ? 1 : 0));
}

std::size_t Timeline::end_of_day(std::size_t index) const {
    if (kind != Kind::times) {
        return index + 1;
    }
    const Minute midnight = Minute{day(index) + 1} * minutes_per_day;
    return std::min(size, static_cast<std::size_t>((midnight - first) / step) + 1);
}

std::string Timeline::stamp(std::size_t index) const {
    const Minute minute = first + static_cast<Minute>(index) * step;
    std::string date = to_string(date_from_day_number(day_of(minute)));
    if (kind != Kind::times) {
        return date;
    }
    const Minute clock = minute - Minute{day_of(minute)} * minutes_per_day;
    return fmt::format("{}T{:02}:{:02}", date, clock / 60, clock % 60);
}

std::string_view Timeline::step_name() const {
    if (step == minutes_per_day) {
        return "day";
    }
    return step == 60 ? "hour" : "step";
}

std::size_t Series::absent_rows() const {
    return static_cast<std::size_t>(std::count(absent.begin(), absent.end(), true));
}

std::vector<Bounds> Series::observed(const std::string& column) const {
    const std::vector<double>& values = columns.at(column);
    std::vector<Bounds> known(values.size());
    std::ranges::transform(values, known.begin(), [](double value) {
        return std::isnan(value) ? Bounds{} : Bounds{value, value};
    });
    if (const auto ends = partial.find(column); ends != partial.end()) {
        for (const auto& [step, bounds] : ends->second) {
            known[step] = known[step].is_exact() ? known[step] : bounds;
        }
    }
    return known;
}

std::vector<Bounds> rolling_sum(const std::vector<Bounds>& amounts, int source_minutes, int minutes,
                                int step) {
    // The values to add lie `stride` steps apart, so that their periods do not overlap.
    const int stride = (source_minutes + step - 1) / step;
    const int terms = (minutes - source_minutes) / (stride * step) + 1;
    const bool fills_window = terms * source_minutes == minutes;
    const auto lanes = static_cast<std::size_t>(stride);
    const std::size_t window = lanes * static_cast<std::size_t>(terms);

    // Whole millionths, since a running sum of doubles drifts off the thresholds.
    struct Running {
        long long sum = 0;
        int exact = 0;
    };
    const auto add = [](Running& running, Bounds amount, int sign) {
        running.sum += amount.low > 0 ? sign * std::llround(amount.low * 1e6) : 0;
        running.exact += amount.is_exact() ? sign : 0;
    };
    std::vector<Running> sums(lanes);
    std::vector<Bounds> values(amounts.size());
    for (std::size_t i = 0, lane = 0; i < amounts.size(); ++i) {
        Running& running = sums[lane];
        lane = lane + 1 == lanes ? 0 : lane + 1;
        add(running, amounts[i], 1);
        if (i >= window) {
            add(running, amounts[i - window], -1);
        }
        values[i].low = static_cast<double>(running.sum) / 1e6;
        if (fills_window && running.exact == terms) {
            values[i].high = values[i].low;
        }
    }
    return values;
}

} // namespace kijun
