// The value of every input at every step: as given, as observed, or derived from what was.
// What cannot be had is left wide open, and is never zero.
#pragma once

#include "kijun/eval/engine/inference.h"
#include "kijun/eval/engine/truth.h"
#include "kijun/model/rule/input.h"
#include "kijun/model/weather/series.h"

#include <memory>

namespace kijun {

/// Keeps what it has derived, so use one for all the sheets that a series is replayed against.
class Weather {
public:
    /// A single moment. Throws Error if a sum and its parts disagree, or two periods do.
    Weather(Date day, Values values);
    /// `assumed` holds at every step. Throws Error if the series has one of them itself.
    /// `series` must outlive this.
    Weather(const Series& series, Values assumed);

    const Timeline& timeline() const { return timeline_; }
    /// The station of the series, if it names one.
    std::string_view station() const;
    /// Null for a single moment.
    const Series* series() const { return series_; }

    /// Never null.
    std::shared_ptr<const Signal> signal(const std::string& input);
    /// Whether the input is given or observed, or can be derived, at least in part.
    bool has(const std::string& input);
    /// What its signal rests on, besides its own values. One that it lacks may still be bounded.
    const std::vector<Inference>& inferences(const std::string& input);
    /// Whether it has the input, or a bound on it.
    bool knows(const std::string& input);
    /// The inputs whose sum stands for `input` here; empty if it is not worked out as a sum.
    std::vector<std::string> parts_in_use(const std::string& input);

private:
    struct Entry {
        std::shared_ptr<const Signal> signal;
        bool is_had = false;
        std::vector<Inference> inferences;
    };

    bool is_given(const std::string& input) const;
    const Entry& entry(const std::string& input);
    Entry work_out(const std::string& input);
    Entry sum_of(const std::string& first, const std::string& second);
    void check_sums();

    Timeline timeline_;
    const Series* series_ = nullptr;
    Values values_;
    std::map<std::string, Entry> entries_;
    std::shared_ptr<const Signal> absent_ = std::make_shared<Signal>();
};

/// `rain_24h` and `snowmelt` for `rain_plus_snowmelt_24h`; empty for an input that is no sum.
std::vector<std::string> parts_of_sum(std::string_view input);

} // namespace kijun
