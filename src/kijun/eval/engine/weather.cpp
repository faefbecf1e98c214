#include "kijun/eval/engine/weather.h"

#include "kijun/base/error.h"
#include "kijun/eval/engine/derive.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/model/rule/wording.h"

namespace kijun {

std::vector<std::string> parts_of_sum(std::string_view input) {
    if (input == "rain_plus_snowmelt_24h") {
        return {"rain_24h", "snowmelt"};
    }
    return {};
}

Weather::Weather(Date day, Values values)
    : timeline_(Timeline::moment(day)), values_(std::move(values)) {
    check_periods(values_);
    check_sums();
}

Weather::Weather(const Series& series, Values assumed)
    : timeline_(series.timeline), series_(&series), values_(std::move(assumed)) {
    for (const auto& [input, value] : values_) {
        if (series.columns.contains(input)) {
            throw Error(Phrase("eval.assumed_is_observed", {{"input", input_wording(input)}}));
        }
    }
    check_periods(series);
    check_periods(values_);
    check_sums();
}

std::string_view Weather::station() const {
    return series_ ? std::string_view(series_->station) : "";
}

void Weather::check_sums() {
    for (const auto& [input, total] : values_) {
        const std::vector<std::string> parts = parts_of_sum(input);
        if (parts.empty()) {
            continue;
        }
        const Entry sum = sum_of(parts[0], parts[1]);
        const Bounds bounds = sum.signal->size() == 1 ? (*sum.signal)[0] : Bounds{};
        if (total < bounds.low || total > bounds.high) {
            throw Error(Phrase("eval.sum_disagrees", {{"input", input_wording(input)},
                                                      {"total", amount_wording(input, total)},
                                                      {"first", input_wording(parts[0])},
                                                      {"second", input_wording(parts[1])}}));
        }
    }
}

bool Weather::is_given(const std::string& input) const {
    return values_.contains(input) || (series_ && series_->columns.contains(input));
}

std::vector<std::string> Weather::parts_in_use(const std::string& input) {
    std::vector<std::string> parts = parts_of_sum(input);
    if (is_given(input) ||
        std::ranges::none_of(parts, [this](const std::string& part) { return knows(part); })) {
        parts.clear();
    }
    return parts;
}

Weather::Entry Weather::sum_of(const std::string& first, const std::string& second) {
    // Neither part can be negative, so one alone may reach a threshold.
    const auto add = [](Bounds a, Bounds b) {
        return Bounds{denoised(std::max(a.low, 0.0) + std::max(b.low, 0.0)),
                      denoised(a.high + b.high)};
    };
    Entry sum{std::make_shared<Signal>(signal(first)->zip(*signal(second), add)),
              has(first) || has(second), inferences(first)};
    std::ranges::copy(inferences(second), std::back_inserter(sum.inferences));
    return sum;
}

Weather::Entry Weather::work_out(const std::string& input) {
    if (const auto found = values_.find(input); found != values_.end()) {
        return {std::make_shared<Signal>(Bounds{found->second, found->second}), true};
    }
    if (const auto parts = parts_in_use(input); !parts.empty()) {
        return sum_of(parts[0], parts[1]);
    }
    Knowledge known{series_ ? derive(*series_, input) : std::nullopt};
    // Observations have no amount without a period, so a rule about one could never be decided.
    if (const std::string total = input + "_24h"; series_ && !known.signal && window_of(total)) {
        known.signal = derive(*series_, total);
        if (known.signal) {
            known.inferences.push_back({timeline_.kind == Timeline::Kind::days
                                            ? Inference::Kind::day_total
                                            : Inference::Kind::rolling_total,
                                        input, total});
        }
    }
    const bool is_had = known.signal.has_value();
    if (series_) {
        bound_by_periods(input, *series_, known);
    }
    bound_by_periods(input, values_, known);
    return {known.signal ? std::make_shared<Signal>(std::move(*known.signal)) : absent_, is_had,
            std::move(known.inferences)};
}

const Weather::Entry& Weather::entry(const std::string& input) {
    if (const auto found = entries_.find(input); found != entries_.end()) {
        return found->second;
    }
    return entries_.emplace(input, work_out(input)).first->second;
}

std::shared_ptr<const Signal> Weather::signal(const std::string& input) {
    return entry(input).signal;
}

bool Weather::has(const std::string& input) {
    return entry(input).is_had;
}

const std::vector<Inference>& Weather::inferences(const std::string& input) {
    return entry(input).inferences;
}

bool Weather::knows(const std::string& input) {
    return has(input) || !inferences(input).empty();
}

} // namespace kijun
