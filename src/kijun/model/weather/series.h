// Observations at even steps of time, as plain values. A single moment is a series of one step,
// which lets one evaluator serve both a forecast and ten years of records.
#pragma once

#include "kijun/base/date.h"
#include "kijun/model/weather/bounds.h"

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace kijun {

constexpr int minutes_per_day = 24 * 60;

/// Minutes since 1970-01-01T00:00, in JST.
using Minute = std::int64_t;

struct Timeline {
    enum class Kind {
        moment, ///< one step of no length
        days,   ///< stamped with dates
        times,  ///< each step ends at its stamp, so 0:00 closes the day before
    };
    Kind kind = Kind::moment;
    Minute first = 0;
    /// In minutes. It divides a day.
    int step = minutes_per_day;
    std::size_t size = 1;

    static Timeline moment(Date date);

    /// The day to which a step belongs, as day_number gives it.
    int day(std::size_t index) const;
    /// The first step after `index` that belongs to another day, or `size`.
    std::size_t end_of_day(std::size_t index) const;
    /// `2026-06-01T09:00`, or a date.
    std::string stamp(std::size_t index) const;
    /// `hour`, `day`, or `step` for any other length.
    std::string_view step_name() const;
};

struct Series {
    Timeline timeline;
    /// By the name of an input: one value for each step, NaN where there is none, and 1 or 0 for
    /// yes or no.
    std::map<std::string, std::vector<double>> columns;
    /// For steps without a value, the one end that is known of it: a maximum, a minimum or a total
    /// that rests on too little data.
    std::map<std::string, std::map<std::size_t, Bounds>> partial;
    /// The columns that hold each step's maximum, minimum or total. The others are readings.
    std::set<std::string> whole_steps;
    /// Empty where the files name none.
    std::string station;
    std::string prefecture;
    /// Headings of columns that give no quantity, such as 最大瞬間風速.
    std::vector<std::string> unused;
    /// For each step, whether the files have no row for it.
    std::vector<bool> absent;
    /// Values that the files mark as doubtful, and means that rest on too little data.
    std::size_t rejected_values = 0;

    std::size_t absent_rows() const;
    /// What is known of a column at each step.
    std::vector<Bounds> observed(const std::string& column) const;
};

/// Sums over `minutes` from amounts that each cover `source_minutes`, and are `step` minutes apart.
/// A sum with a gap has only its lower end.
std::vector<Bounds> rolling_sum(const std::vector<Bounds>& amounts, int source_minutes, int minutes,
                                int step);

} // namespace kijun
