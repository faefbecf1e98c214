#include "kijun/read/weather/grib/run_lengths.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

std::vector<double> level_values(const GribSection& packing) {
    constexpr std::int64_t widest_scale = 6;
    const std::int64_t decimals = packing.signed_number(17, 17);
    packing.require(std::abs(decimals) <= widest_scale);
    std::vector<double> levels(static_cast<std::size_t>(packing.pair(15)));
    for (std::size_t i = 0; i < levels.size(); ++i) {
        levels[i] = static_cast<double>(packing.signed_number(18 + 2 * i, 19 + 2 * i)) /
                    std::pow(10.0, static_cast<double>(decimals));
    }
    packing.require(std::ranges::adjacent_find(levels, std::greater_equal()) == levels.end());
    return levels;
}

} // namespace

void unpack_run_lengths(const GribSection& packing, const GribSection& data,
                        MeshAnalysis& analysis) {
    constexpr unsigned widest_code = 16;
    const auto points = static_cast<std::uint64_t>(analysis.rows) * analysis.columns;
    const auto width = static_cast<unsigned>(packing.octet(12));
    const auto highest = static_cast<unsigned>(packing.pair(13));
    analysis.levels = level_values(packing);
    packing.require(packing.number(6, 9) == points && width >= 1 && width <= widest_code &&
                    highest < 1U << width && highest <= analysis.levels.size());
    // A code above the highest level is a digit of the run's length, the least significant first.
    const std::uint64_t base = (1U << width) - 1 - highest;

    const std::string_view bytes = data.from(6);
    std::uint64_t covered = 0;
    std::uint64_t weight = 0;
    std::uint32_t bits = 0;
    unsigned held = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        bits = bits << 8U | static_cast<unsigned char>(bytes[i]);
        for (held += 8; held >= width;) {
            held -= width;
            const unsigned code = bits >> held & ((1U << width) - 1);
            if (code > highest) {
                data.require(weight > 0);
                covered += (code - highest - 1) * weight;
                weight = std::min(weight * base, points);
            } else if (covered == points && code == 0 && i + 1 == bytes.size() &&
                       held + width < 8) {
                break; // the padding of the last octet
            } else {
                analysis.runs.push_back({.level = static_cast<std::uint16_t>(code)});
                ++covered;
                weight = 1;
            }
            data.require(covered <= points);
            analysis.runs.back().end = static_cast<std::uint32_t>(covered);
        }
    }
    data.require(covered == points);
}

} // namespace kijun
