#include "kijun/eval/engine/derive.h"

#include "kijun/base/strings.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/model/rule/input.h"

#include <cmath>

namespace kijun {
namespace {

using Column = std::vector<double>;

const Column* column_of(const Series& series, const std::string& input) {
    const auto found = series.columns.find(input);
    return found == series.columns.end() ? nullptr : &found->second;
}

/// From the column of a shorter period: one that divides this one if there is any.
std::optional<Signal> period_sum(const Series& series, std::string_view stem, int hours) {
    const std::string* best = nullptr;
    int best_hours = 0;
    const auto rank = [&](int source) {
        const bool fills = hours % source == 0 && source * 60 % series.timeline.step == 0;
        return std::pair(fills, fills ? -source : source);
    };
    for (const auto& [name, column] : series.columns) {
        const auto source = period_hours(name, stem);
        if (source && *source < hours && (!best || rank(*source) > rank(best_hours))) {
            best = &name;
            best_hours = *source;
        }
    }
    if (!best) {
        return std::nullopt;
    }
    return Signal(
        rolling_sum(series.observed(*best), best_hours * 60, hours * 60, series.timeline.step));
}

struct Day {
    double least = Bounds{}.high;
    double most = Bounds{}.low;
    double sum = 0;
    int count = 0;
    /// Steps of the day without a value, those beyond the ends of the series included.
    int gaps = 0;
};

/// Gives every step of a day what `value_of` makes of that day. Days come in order.
template <typename Function>
Signal by_day(const Column& column, const Timeline& timeline, Function value_of) {
    std::vector<Bounds> values;
    values.reserve(column.size());
    while (values.size() < column.size()) {
        const std::size_t end = timeline.end_of_day(values.size());
        Day day;
        for (std::size_t i = values.size(); i < end; ++i) {
            if (!std::isnan(column[i])) {
                day.least = std::min(day.least, column[i]);
                day.most = std::max(day.most, column[i]);
                day.sum += column[i];
                ++day.count;
            }
        }
        day.gaps = minutes_per_day / timeline.step - day.count;
        values.resize(end, value_of(day));
    }
    return Signal(std::move(values));
}

/// Readings further apart than an hour can miss a day's extremes by too much to stand for them.
bool is_dense(const Timeline& timeline) {
    return timeline.step <= 60;
}

std::optional<Signal> daily_value(const Series& series, std::string_view input) {
    const std::size_t joint = input.find('_');
    const std::string_view kind = input.substr(0, joint);
    const std::string source(input.substr(joint + 1));
    const Column* column = column_of(series, source);
    if ((source != "temp" && source != "humidity") || !column ||
        (kind != "min" && kind != "max" && kind != "mean") ||
        series.timeline.kind != Timeline::Kind::times) {
        return std::nullopt;
    }
    const bool dense = is_dense(series.timeline);
    return by_day(*column, series.timeline, [kind, dense](const Day& day) {
        const bool whole = dense && day.gaps == 0;
        if (kind == "min") {
            return Bounds{whole ? day.least : Bounds{}.low, day.least};
        }
        if (kind == "max") {
            return Bounds{day.most, whole ? day.most : Bounds{}.high};
        }
        const double mean = denoised(day.sum / std::max(day.count, 1));
        return whole ? Bounds{mean, mean} : Bounds{};
    });
}

// He = 0.3 (H0 + 0.7 H1 + 0.7² H2 ...), which is 0.3 H0 + 0.7 of the day before's. A value that
// was not observed, as all are before the series, may be anything from 0 to 100.
std::optional<Signal> effective_humidity(const Series& series) {
    const Column* column = column_of(series, "humidity");
    if (!column || (series.timeline.kind == Timeline::Kind::times &&
                    series.timeline.step == minutes_per_day)) {
        return std::nullopt;
    }
    Bounds running{0, 100};
    return by_day(*column, series.timeline, [&running](const Day& day) {
        const double steps = day.count + day.gaps;
        running = {0.3 * day.sum / steps + 0.7 * running.low,
                   0.3 * (day.sum + 100.0 * day.gaps) / steps + 0.7 * running.high};
        // At two decimals the bounds close, as the weight of the unknown past fades.
        return Bounds{std::round(running.low * 100) / 100, std::round(running.high * 100) / 100};
    });
}

/// Gives every step what the last step of the day before had.
Signal of_day_before(const Signal& signal, const Timeline& timeline) {
    std::vector<Bounds> values;
    while (values.size() < timeline.size) {
        const std::size_t begin = values.size();
        values.resize(timeline.end_of_day(begin), begin == 0 ? Bounds{} : signal[begin - 1]);
    }
    return Signal(std::move(values));
}

} // namespace

std::string sampled_column(const Series& series, const std::string& input) {
    const Timeline& timeline = series.timeline;
    std::string source = input == "previous_max_temp" ? "max_temp" : input;
    if (!column_of(series, source) && (source.starts_with("min_") || source.starts_with("max_"))) {
        source = source.substr(source.find('_') + 1);
    }
    // A downpour that lies across the hour is halved by hourly amounts.
    if (source == "rain_1h" && timeline.kind == Timeline::Kind::times && timeline.step > 10) {
        return column_of(series, source) ? source : "";
    }
    const auto quantity = find_quantity(source);
    if (!column_of(series, source) || !quantity || quantity->is_flag ||
        series.whole_steps.contains(source)) {
        return "";
    }
    if (timeline.kind == Timeline::Kind::days) {
        return source == "temp" || source == "humidity" ? source : "";
    }
    const bool is_of_day = contains(source, "mean_") || source == "effective_humidity" ||
                           source == "previous_max_temp";
    // The wind of the criteria is itself the mean of ten minutes.
    return is_of_day || (source == "wind_speed" && timeline.step <= 10) ? "" : source;
}

std::optional<Signal> derive(const Series& series, const std::string& input) {
    if (column_of(series, input)) {
        return Signal(series.observed(input));
    }
    if (const auto window = window_of(input)) {
        return period_sum(series, window->stem, window->hours);
    }
    if (input == "previous_max_temp") {
        const auto daily = derive(series, "max_temp");
        return daily ? std::optional(of_day_before(*daily, series.timeline)) : std::nullopt;
    }
    return input == "effective_humidity" ? effective_humidity(series) : daily_value(series, input);
}

} // namespace kijun
