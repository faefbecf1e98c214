#include "kijun/model/annex/landslide_line.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>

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
    if (std::min<double>(rain_1h, line_points - 1) >= zero_from) {
        return 0;
    }
    const auto rain = static_cast<int>(std::clamp<double>(rain_1h, first_rain, last_rain()));
    const char* begin = points.data() + static_cast<std::ptrdiff_t>(rain - first_rain) * width;
    const char* end = begin + width;
    std::int64_t value = -1;
    std::from_chars(std::find_if(begin, end, [](char c) { return c != ' '; }), end, value);
    return value < 0 ? std::nullopt : std::optional(static_cast<double>(value) / scale);
}

LandslideLine pack_line(const ScaledLine& values, int scale) {
    const auto is_level = [&values](std::size_t rain) {
        return values[rain] == values[rain + 1] || (values[rain] < 0 && values[rain + 1] < 0);
    };
    std::size_t zero_from = line_points;
    while (zero_from > 1 && values[zero_from - 1] == 0) {
        --zero_from;
    }
    std::size_t first = 0;
    std::size_t last = zero_from - 1;
    while (last > 0 && is_level(last - 1)) {
        --last;
    }
    while (first < last && is_level(first)) {
        ++first;
    }
    const auto kept = std::span(values).subspan(first, last - first + 1);
    const auto [least, most] = std::ranges::minmax(kept);
    if (most < 0 && zero_from == line_points) {
        return {};
    }
    std::int64_t divisor = scale;
    for (const std::int64_t value : kept) {
        while (value > 0 && value % divisor != 0) {
            divisor /= 10;
        }
    }
    const std::size_t width = std::max<std::size_t>(
        std::to_string(std::max<std::int64_t>(most, 0) / divisor).size(), least < 0 ? 2 : 1);
    std::string points(kept.size() * width, ' ');
    for (std::size_t i = 0; i < kept.size(); ++i) {
        std::size_t end = (i + 1) * width;
        if (kept[i] < 0) {
            points.replace(end - 2, 2, "-1");
            continue;
        }
        std::int64_t value = kept[i] / divisor;
        do {
            points[--end] = static_cast<char>('0' + value % 10);
            value /= 10;
        } while (value > 0);
    }
    return {static_cast<int>(first), static_cast<int>(zero_from), static_cast<int>(width),
            static_cast<int>(scale / divisor), std::move(points)};
}

LandslideLine pack_line(const LineValues& values) {
    ScaledLine scaled{};
    std::ranges::transform(values, scaled.begin(), [](const std::optional<double>& value) {
        return value ? std::llround(*value * finest_scale) : -1;
    });
    return pack_line(scaled, finest_scale);
}

} // namespace kijun
