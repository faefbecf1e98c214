// The rows of one observation file, in its own order, with the quality flags applied.
#pragma once

#include "kijun/formats/limits.h"
#include "kijun/read/weather/elements.h"
#include "kijun/read/weather/observations.h"
#include "kijun/read/weather/station.h"

namespace kijun {

/// Two centuries of hours.
constexpr Limit series_steps{2'000'000, "weather.limit.steps"};
constexpr Limit series_values{24'000'000, "weather.limit.values"};

struct Records {
    std::string file;
    Station station;
    bool daily = false;
    bool from_jma = false;
    /// One of each for every row.
    std::vector<Minute> times;
    std::vector<int> lines;
    struct Column {
        std::string input;
        /// NaN where there is none.
        std::vector<double> values;
        /// As in the column's Element.
        Element::Statistic statistic = Element::Statistic::reading;
        bool is_of_step = false;
        int minutes = 0;
        /// By row: a value that rests on too little data, and so is only one end of the true one.
        std::map<std::size_t, double> partial;
    };
    std::vector<Column> columns;
    std::vector<std::string> unused;
    std::size_t rejected_values = 0;
};

Records read_records(const ObservationFile& file, std::string_view station);

} // namespace kijun
