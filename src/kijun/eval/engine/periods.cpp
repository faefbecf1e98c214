#include "kijun/eval/engine/periods.h"

#include "kijun/base/error.h"
#include "kijun/model/rule/wording.h"

namespace kijun {
namespace {

constexpr int hours_per_day = 24;

/// Whether both are periods of the same thing, and the first is the shorter.
bool lies_within(std::string_view shorter, std::string_view longer) {
    const auto first = window_of(shorter);
    const auto second = first ? window_of(longer) : std::nullopt;
    return first && second && first->stem == second->stem && first->hours < second->hours;
}

Phrase contradiction(std::string_view shorter, double more, std::string_view longer, double less) {
    return Phrase("eval.periods_disagree", {{"shorter", value_wording(shorter, more)},
                                            {"longer", value_wording(longer, less)}});
}

/// A bound that contradicts what is known is passed over: the nearer source is the better one.
void narrow(Knowledge& known, const Signal& bound, Inference inference) {
    const Signal before = known.signal.value_or(Signal());
    bool narrows = false;
    Signal after = before.zip(bound, [&narrows](Bounds own, Bounds other) {
        const Bounds within{std::max(own.low, other.low), std::min(own.high, other.high)};
        if (within.low > within.high || (within.low == own.low && within.high == own.high)) {
            return own;
        }
        narrows = true;
        return within;
    });
    if (narrows) {
        known.signal = std::move(after);
        known.inferences.push_back(std::move(inference));
    }
}

/// No amount is negative, so at most 0 is exactly 0.
Bounds up_to(double most) {
    return most == 0 ? Bounds{0, 0} : Bounds{.high = most};
}

Signal upper_ends(const Signal& signal) {
    return signal.map([](Bounds value) { return up_to(value.high); });
}

void bound_by_days(const std::string& input, Window window, const Series& series,
                   Knowledge& known) {
    const std::string total = std::string(window.stem) + "_24h";
    if (!series.columns.contains(total)) {
        return;
    }
    const bool is_own = input != total && series.columns.contains(input);
    if (known.signal && !is_own) {
        known.signal = known.signal->map([](Bounds value) { return Bounds{.low = value.low}; });
    }
    const int days = (window.hours + hours_per_day - 1) / hours_per_day + 1;
    narrow(known,
           upper_ends(Signal(rolling_sum(series.observed(total), minutes_per_day,
                                         days * minutes_per_day, minutes_per_day))),
           {Inference::Kind::calendar_days, input, total});
    if (!is_own && known.inferences.empty()) {
        known.inferences.push_back({Inference::Kind::calendar_days, input, total});
    }
}

} // namespace

std::optional<Window> window_of(std::string_view input) {
    for (const std::string_view stem : {"rain", "snowfall"}) {
        if (const auto hours = period_hours(input, stem)) {
            return Window{stem, *hours};
        }
    }
    return std::nullopt;
}

void check_periods(const Values& values) {
    for (const auto& [shorter, more] : values) {
        for (const auto& [longer, less] : values) {
            if (more > less && lies_within(shorter, longer)) {
                throw Error(contradiction(shorter, more, longer, less));
            }
        }
    }
}

void check_periods(const Series& series) {
    // A day's greatest hour may begin before midnight, and so exceed the day's total.
    if (series.timeline.kind != Timeline::Kind::times) {
        return;
    }
    for (const auto& [shorter, more] : series.columns) {
        for (const auto& [longer, less] : series.columns) {
            const std::size_t steps = lies_within(shorter, longer) ? more.size() : 0;
            for (std::size_t step = 0; step < steps; ++step) {
                if (more[step] > less[step]) {
                    throw Error(located({series.timeline.stamp(step)},
                                        contradiction(shorter, more[step], longer, less[step])));
                }
            }
        }
    }
}

void bound_by_periods(const std::string& input, const Values& values, Knowledge& known) {
    const Values::value_type* least = nullptr;
    const Values::value_type* most = nullptr;
    for (const auto& given : values) {
        if (lies_within(given.first, input) && (!least || given.second > least->second)) {
            least = &given;
        } else if (lies_within(input, given.first) && (!most || given.second < most->second)) {
            most = &given;
        }
    }
    if (least && least->second > 0) {
        narrow(known, Signal(Bounds{.low = least->second}),
               {Inference::Kind::at_least, input, least->first});
    }
    if (most) {
        narrow(known, Signal(up_to(most->second)), {Inference::Kind::at_most, input, most->first});
    }
}

void bound_by_periods(const std::string& input, const Series& series, Knowledge& known) {
    const auto window = window_of(input);
    if (!window) {
        return;
    }
    const bool is_daily = series.timeline.kind == Timeline::Kind::days;
    if (is_daily) {
        bound_by_days(input, *window, series, known);
    }
    for (const auto& [name, column] : series.columns) {
        const bool is_day_total = is_daily && name.ends_with("_24h");
        if (lies_within(input, name) && !is_day_total) {
            narrow(known, upper_ends(Signal(series.observed(name))),
                   {Inference::Kind::at_most, input, name});
        } else if (lies_within(name, input) && (series.columns.contains(input) || is_daily)) {
            // Otherwise the shorter period has been summed already.
            narrow(known, Signal(series.observed(name)).map([](Bounds value) {
                return Bounds{.low = value.low};
            }),
                   {Inference::Kind::at_least, input, name});
        }
    }
}

} // namespace kijun
