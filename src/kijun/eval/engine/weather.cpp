#include "kijun/eval/engine/weather.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/engine/derive.h"

#include <fmt/core.h>

namespace kijun {

std::vector<std::string> parts_of_sum(std::string_view input) {
    if (input == "rain_plus_snowmelt_24h") {
        return {"rain_24h", "snowmelt"};
    }
    return {};
}

Weather::Weather(Date day, Values values)
    : timeline_(Timeline::moment(day)), values_(std::move(values)) {
    check_sums();
}

Weather::Weather(const Series& series, Values assumed)
    : timeline_(series.timeline), series_(&series), values_(std::move(assumed)) {
    for (const auto& [input, value] : values_) {
        if (series.columns.contains(input)) {
            throw Error(fmt::format("{} is in the observations, so it cannot be assumed", input));
        }
    }
    check_sums();
}

std::string_view Weather::station() const {
    return series_ ? std::string_view(series_->station) : "";
}

void Weather::check_sums() {
    for (const auto& [input, total] : values_) {
        const std::vector<std::string> parts = parts_of_sum(input);
        double sum = 0;
        std::size_t given = 0;
        for (const std::string& part : parts) {
            if (const auto found = values_.find(part); found != values_.end()) {
                sum = denoised(sum + found->second);
                ++given;
            }
        }
        if (given > 0 && (given == parts.size() ? sum != total : sum > total)) {
            throw Error(fmt::format("{} is {}, which disagrees with its parts ({})", input,
                                    format_input(input, total), join(parts, " + ")));
        }
    }
}

bool Weather::is_given(const std::string& input) const {
    return values_.contains(input) || (series_ && series_->columns.contains(input));
}

std::vector<std::string> Weather::parts_in_use(const std::string& input) {
    std::vector<std::string> parts = parts_of_sum(input);
    if (is_given(input) ||
        std::ranges::none_of(parts, [this](const std::string& part) { return has(part); })) {
        parts.clear();
    }
    return parts;
}

std::shared_ptr<const Signal> Weather::find(const std::string& input) {
    if (const auto found = values_.find(input); found != values_.end()) {
        return std::make_shared<Signal>(Bounds{found->second, found->second});
    }
    if (const auto parts = parts_in_use(input); !parts.empty()) {
        // Neither part can be negative, so one alone may reach a threshold.
        return std::make_shared<Signal>(
            signal(parts[0])->zip(*signal(parts[1]), [](Bounds a, Bounds b) {
                return Bounds{denoised(std::max(a.low, 0.0) + std::max(b.low, 0.0)),
                              denoised(a.high + b.high)};
            }));
    }
    auto derived = series_ ? derive(*series_, input) : std::nullopt;
    return derived ? std::make_shared<Signal>(std::move(*derived)) : absent_;
}

std::shared_ptr<const Signal> Weather::signal(const std::string& input) {
    if (const auto found = signals_.find(input); found != signals_.end()) {
        return found->second;
    }
    return signals_.emplace(input, find(input)).first->second;
}

bool Weather::has(const std::string& input) {
    return signal(input) != absent_;
}

} // namespace kijun
