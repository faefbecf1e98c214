#include "kijun/model/annex/landslide_line.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace kijun {

LineValues LandslideLine::values() const {
    LineValues result;
    for (std::size_t rain = 0; rain < line_points; ++rain) {
        result[rain] = at(static_cast<double>(rain));
    }
    return result;
}

std::optional<double> LandslideLine::at(double rain_1h) const {
    if (last_rain() < first_rain) {
        return std::nullopt;
    }
    const auto rain = static_cast<int>(std::clamp<double>(rain_1h, first_rain, last_rain()));
    const char* begin = points.data() + static_cast<std::ptrdiff_t>(rain - first_rain) * width;
    const char* end = begin + width;
    std::int64_t value = -1;
    std::from_chars(std::find_if(begin, end, [](char c) { return c != ' '; }), end, value);
    return value < 0 ? std::nullopt : std::optional(static_cast<double>(value) / scale);
}

LandslideLine pack_line(const ScaledLine& values, int scale) {
    std::int64_t divisor = scale;
    for (std::size_t rain = 0; rain < line_points && divisor > 1; ++rain) {
        while (values[rain] > 0 && values[rain] % divisor != 0) {
            divisor /= 10;
        }
    }
    const auto [least, most] = std::ranges::minmax(values);
    if (most < 0) {
        return {};
    }
    const auto is_level = [&values](std::size_t rain) {
        return values[rain] == values[rain + 1] || (values[rain] < 0 && values[rain + 1] < 0);
    };
    std::size_t first = 0;
    std::size_t last = line_points - 1;
    while (last > 0 && is_level(last - 1)) {
        --last;
    }
    while (first < last && is_level(first)) {
        ++first;
    }
    const std::size_t width =
        std::max<std::size_t>(std::to_string(most / divisor).size(), least < 0 ? 2 : 1);
    std::string points((last - first + 1) * width, ' ');
    for (std::size_t rain = first; rain <= last; ++rain) {
        std::size_t end = (rain - first + 1) * width;
        if (values[rain] < 0) {
            points.replace(end - 2, 2, "-1");
            continue;
        }
        std::int64_t value = divisor == 1 ? values[rain] : values[rain] / divisor;
        do {
            points[--end] = static_cast<char>('0' + value % 10);
            value /= 10;
        } while (value > 0);
    }
    return {static_cast<int>(first), static_cast<int>(width), static_cast<int>(scale / divisor),
            std::move(points)};
}

LandslideLine pack_line(const LineValues& values) {
    ScaledLine scaled{};
    std::ranges::transform(values, scaled.begin(), [](const std::optional<double>& value) {
        return value ? std::llround(*value * finest_scale) : -1;
    });
    return pack_line(scaled, finest_scale);
}

} // namespace kijun
