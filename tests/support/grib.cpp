#include "support/grib.h"

#include <algorithm>
#include <cmath>

namespace kijun::test {
namespace {

std::string octets(std::size_t count, std::int64_t value) {
    std::string text(count, '\0');
    for (std::size_t i = count; i-- > 0; value >>= 8) {
        text[i] = static_cast<char>(value);
    }
    return text;
}

std::string grib_section(int number, const std::string& body) {
    return octets(4, std::ssize(body) + 5) + octets(1, number) + body;
}

std::string centre_of(int row, int column) {
    return octets(4, std::llround((row + 0.5) / 120 * 1e6)) +
           octets(4, std::llround((100 + (column + 0.5) / 80) * 1e6));
}

std::string packed_levels(const std::vector<int>& levels, int highest, int bits) {
    std::vector<bool> stream;
    const auto put = [&](std::int64_t code) {
        for (int bit = bits; bit-- > 0;) {
            stream.push_back((code >> bit & 1) != 0);
        }
    };
    const int base = (1 << bits) - 1 - highest;
    for (auto run = levels.begin(); run != levels.end();) {
        const auto end = std::find_if(run, levels.end(), [&](int level) { return level != *run; });
        put(*run);
        for (auto more = end - run - 1; more > 0; more /= base) {
            put(highest + 1 + more % base);
        }
        run = end;
    }
    std::string bytes((stream.size() + 7) / 8, '\0');
    for (std::size_t i = 0; i < stream.size(); ++i) {
        bytes[i / 8] = static_cast<char>(bytes[i / 8] | (stream[i] ? 0x80 >> i % 8 : 0));
    }
    return bytes;
}

} // namespace

std::string GribFile::bytes() const {
    const int points = static_cast<int>(levels.size());
    const int rows = points / columns;
    const int highest = std::ranges::max(levels);
    const int row = row_of(north_west);
    const int column = column_of(north_west);
    std::string table;
    for (std::int64_t level = 1; level <= highest + 1; ++level) {
        table += octets(2, 20 * level);
    }
    const std::string body =
        grib_section(1, octets(2, 34) + octets(5, 0x020100) + octets(2, 2023) + octets(2, 0x0601) +
                            octets(1, minute_of_day / 60) + octets(1, minute_of_day % 60) +
                            octets(3, 0)) +
        grib_section(3, octets(1, 0) + octets(4, points) + octets(4, 0) + octets(1, 4) +
                            octets(15, -1) + octets(4, columns) + octets(4, rows) + octets(4, 0) +
                            octets(4, -1) + centre_of(row, column) + octets(1, 0x30) +
                            centre_of(row - rows + 1, column + columns - 1) + octets(4, 12500) +
                            octets(4, 8333) + octets(1, scanning_mode)) +
        grib_section(4, octets(4, 0) + octets(1, 1) + octets(1, parameter) + octets(7, 0) +
                            octets(4, forecast_minutes) + octets(1, surface) + octets(11, -1)) +
        grib_section(5, octets(4, points) + octets(2, data_template) + octets(1, bits) +
                            octets(2, highest) + octets(2, highest + 1) + octets(1, 1) + table) +
        grib_section(6, octets(1, 255)) + grib_section(7, packed_levels(levels, highest, bits));
    return "GRIB" + octets(4, 2) + octets(8, std::ssize(body) + 20) + body + "7777";
}

} // namespace kijun::test
