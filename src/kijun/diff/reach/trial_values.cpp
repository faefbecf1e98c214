#include "kijun/diff/reach/trial_values.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/eval/engine/weather.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

/// The first is never more than the second. JMA's 最大風速 is the greatest 平均風速, so a criterion
/// in either word is reached at the same value.
constexpr std::pair<std::string_view, std::string_view> never_more[] = {
    {"min_temp", "temp"},
    {"min_temp", "mean_temp"},
    {"min_temp", "max_temp"},
    {"temp", "max_temp"},
    {"mean_temp", "max_temp"},
    {"min_humidity", "humidity"},
    {"daily_mean_wind_speed", "max_wind_speed"},
    {"wind_speed", "max_wind_speed"},
    {"max_wind_speed", "wind_speed"},
};

std::optional<int> lasting_hours(std::string_view input) {
    if (!consume(input, "lasts_")) {
        return std::nullopt;
    }
    const auto count = parse_count(input.substr(0, input.find('_')));
    return count && input.ends_with("days") ? std::min(*count, 1000) * 24 : count;
}

bool is_never_more(std::string_view a, std::string_view b) {
    if (const auto window = window_of(a), longer = window_of(b); window && longer) {
        return window->stem == longer->stem && window->hours < longer->hours;
    }
    if (const auto hours = lasting_hours(a)) {
        return *hours >= lasting_hours(b).value_or(*hours + 1);
    }
    return std::ranges::count(never_more, std::pair(a, b)) > 0 ||
           std::ranges::any_of(parts_of_sum(b), [a](const std::string& part) {
               return a == part || is_never_more(a, part);
           });
}

/// The comparisons of the quantity, then those of every quantity that it is tied to.
std::vector<Comparison> family_of(const std::string& quantity, std::vector<Comparison> rest) {
    auto end = std::stable_partition(
        rest.begin(), rest.end(), [&](const Comparison& own) { return own.quantity == quantity; });
    for (auto member = rest.begin(); member != end; ++member) {
        end = std::stable_partition(end, rest.end(), [&](const Comparison& other) {
            return is_never_more(member->quantity, other.quantity) ||
                   is_never_more(other.quantity, member->quantity);
        });
    }
    rest.erase(end, rest.end());
    return rest;
}

/// The roundest step that leads from a threshold into the interval beside it.
double step_among(const std::vector<Comparison>& family, bool whole) {
    double step = 1;
    for (const Comparison& a : family) {
        for (const Comparison& b : family) {
            const double gap = denoised(std::abs(a.value - b.value));
            const bool is_fine = a.value != std::round(a.value);
            while (!whole && step > 1e-5 && ((gap > 0 && gap <= step) || (is_fine && step == 1))) {
                step = denoised(step / 10);
            }
        }
    }
    return step;
}

std::vector<double> values_to_try(const std::string& quantity, const std::vector<Comparison>& all) {
    const std::vector<Comparison> family = family_of(quantity, all);
    const double step = step_among(family, is_annex_quantity(quantity));
    const auto known = find_quantity(quantity);
    std::vector<double> values;
    const auto add = [&](double value) {
        const auto is_alike = [&](double other) {
            return std::ranges::all_of(family, [&](const Comparison& c) {
                return holds(value, c.op, c.value) == holds(other, c.op, c.value);
            });
        };
        // A threshold is tried even if it is implausible: the sheet has it.
        const bool is_threshold = std::ranges::count(family, value, &Comparison::value) > 0;
        if ((!known || is_threshold || (known->min <= value && value <= known->max)) &&
            std::ranges::none_of(values, is_alike)) {
            values.push_back(value);
        }
    };
    for (const bool own : {true, false}) {
        for (const double offset : {0.0, -step, step}) {
            for (const Comparison& comparison : family) {
                if ((comparison.quantity == quantity) == own) {
                    add(offset == 0 ? comparison.value : denoised(comparison.value + offset));
                }
            }
        }
    }
    return values;
}

/// The sum of the parts of `input`, if it has parts and all are among `values`.
std::optional<double> sum_of_parts(const std::string& input, const Values& values) {
    std::optional<double> sum;
    for (const std::string& part : parts_of_sum(input)) {
        const auto found = values.find(part);
        if (found == values.end()) {
            return std::nullopt;
        }
        sum = denoised(sum.value_or(0) + found->second);
    }
    return sum;
}

} // namespace

TrialValues::TrialValues(const Terms& before, const Terms& after) {
    std::vector<Comparison> comparisons = before.comparisons;
    std::ranges::copy(after.comparisons, std::back_inserter(comparisons));
    for (const Comparison& comparison : comparisons) {
        if (!values_.contains(comparison.quantity)) {
            values_[comparison.quantity] = values_to_try(comparison.quantity, comparisons);
        }
    }
    for (const Terms* terms : {&before, &after}) {
        for (const std::string& question : terms->questions) {
            values_[question] = {1, 0};
        }
    }
}

bool TrialValues::is_complete() const {
    return std::ranges::none_of(values_, [this](const auto& entry) {
        const std::vector<std::string> parts = parts_of_sum(entry.first);
        return !parts.empty() && std::ranges::all_of(parts, [this](const std::string& part) {
            return values_.contains(part);
        });
    });
}

bool is_possible(const Values& values) {
    for (const auto& [a, value] : values) {
        for (const auto& [b, other] : values) {
            if (value > other && is_never_more(a, b)) {
                return false;
            }
        }
        if (sum_of_parts(a, values).value_or(value) != value) {
            return false;
        }
    }
    return true;
}

} // namespace kijun
