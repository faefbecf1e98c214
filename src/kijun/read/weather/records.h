// The rows of one observation file, in its own order, with the quality flags applied.
#pragma once

#include "kijun/formats/limits.h"
#include "kijun/read/weather/observations.h"

namespace kijun {

/// Two centuries of hours.
constexpr Limit series_steps{2'000'000, "weather.limit.steps"};
constexpr Limit series_values{24'000'000, "weather.limit.values"};

struct Records {
    std::string file;
    std::string station;
    bool daily = false;
    bool from_jma = false;
    /// One of each for every row.
    std::vector<Minute> times;
    std::vector<int> lines;
    struct Column {
        std::string input;
        /// NaN where there is none.
        std::vector<double> values;
    };
    std::vector<Column> columns;
    std::vector<std::string> unused;
    std::size_t rejected_values = 0;
};

Records read_records(const ObservationFile& file, std::string_view station);

} // namespace kijun
