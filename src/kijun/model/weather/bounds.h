// What is known of a value that may not have been measured in full. A sum with a gap and a maximum
// of part of a day each have one certain end.
#pragma once

#include <limits>

namespace kijun {

struct Bounds {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    constexpr bool is_exact() const { return low == high; }
};

} // namespace kijun
