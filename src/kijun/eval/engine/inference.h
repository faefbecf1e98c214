// How an input that nobody gave is known all the same. The trace keeps each, so that the answer
// can say what it rests on.
#pragma once

#include <string>

namespace kijun {

struct Inference {
    enum class Kind {
        at_least,      ///< the source is of a shorter period
        at_most,       ///< the source is of a longer period
        calendar_days, ///< at most the source's totals of the days that the period can touch
        day_total,     ///< the rule gives no period, and the source, a day's total, is assumed
        rolling_total, ///< likewise, with the 24 hours that end at each step
    };
    Kind kind = Kind::at_least;
    std::string input;
    std::string source;

    bool operator==(const Inference&) const = default;
};

} // namespace kijun
