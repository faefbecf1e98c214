#include "kijun/model/annex/landslide_line.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

// The codes are part of the file format; the table `line_code` spells out the same ones for SQL.

/// Codes from `first` on stand for `points` drops, as digits of this radix counted from `least`.
struct Family {
    int first;
    std::size_t points;
    int least;
    int radix;
};
constexpr Family fours{0, 4, 0, 3};
constexpr Family threes{81, 3, 0, 4};
constexpr Family twos{145, 2, -1, 7};
constexpr Family ones{194, 1, -4, 16};
/// 8, 16, 32 or 64 points without a drop.
constexpr int first_flat = 210;
/// 1 or 16 points without a value.
constexpr int first_gap = 214;
constexpr std::size_t long_gap = 16;
/// No point, but a drop of 16, -16, 64, -64 and so on, for what `ones` cannot hold.
constexpr int first_jump = 216;
constexpr int jump_sizes = 20;

/// Stands for the drop to a missing point, and fits no family.
constexpr std::int64_t no_drop = INT64_MAX / 2;

class Packer {
public:
    std::string steps() const { return {codes_.data(), size_}; }

    /// Writes the code for the first few of `drops`, which end in no_drop, and says how many.
    std::size_t take(const std::int64_t* drops) {
        if ((drops[0] | drops[1] | drops[2] | drops[3]) == 0) {
            std::size_t flat = 4;
            while (drops[flat] == 0) {
                ++flat;
            }
            for (int size = 3; size >= 0; --size) {
                if (flat >= std::size_t{8} << size) {
                    put(first_flat + size);
                    return std::size_t{8} << size;
                }
            }
        }
        if (take<fours>(drops)) {
            return fours.points;
        }
        if (take<threes>(drops)) {
            return threes.points;
        }
        return take<twos>(drops) ? twos.points : take_one(drops);
    }

private:
    template <const Family& family>
    bool take(const std::int64_t* drops) {
        std::uint64_t code = 0;
        std::uint64_t largest = 0;
#pragma GCC unroll 4
        for (std::size_t i = family.points; i > 0; --i) {
            const auto digit = static_cast<std::uint64_t>(drops[i - 1] - family.least);
            largest = std::max(largest, digit);
            code = code * family.radix + digit;
        }
        if (largest < family.radix) {
            put(family.first + static_cast<int>(code));
        }
        return largest < family.radix;
    }

    std::size_t take_one(const std::int64_t* drops) {
        if (drops[0] == no_drop) {
            const bool is_long = std::count(drops, drops + long_gap, no_drop) == long_gap;
            put(first_gap + (is_long ? 1 : 0));
            return is_long ? long_gap : 1;
        }
        const std::int64_t digit = (drops[0] - ones.least) & (ones.radix - 1);
        const std::int64_t jump = drops[0] - ones.least - digit;
        std::int64_t left = std::abs(jump);
        for (int size = jump_sizes - 1; left > 0; --size) {
            for (const auto length = std::int64_t{16} << (2 * size); left >= length;
                 left -= length) {
                put(first_jump + 2 * size + (jump < 0 ? 1 : 0));
            }
        }
        put(ones.first + static_cast<int>(digit));
        return 1;
    }

    void put(int code) {
        codes_.at(size_++) = static_cast<char>(code);
    }

    /// A point takes a code, and each size of jump three more at most.
    std::array<char, line_points*(1 + 3 * jump_sizes)> codes_; // NOLINT: written before it is read
    std::size_t size_ = 0;
};

struct Meaning {
    std::size_t points = 0;
    bool has_values = true;
    /// How far the line falls in all, and by each of the first points.
    std::int64_t fall = 0;
    std::array<std::int64_t, 4> falls{};
};

constexpr std::array<Meaning, 256> meanings = [] {
    std::array<Meaning, 256> table;
    for (int code = 0; code < 256; ++code) {
        Meaning& meaning = table.at(static_cast<std::size_t>(code));
        if (code >= first_jump) {
            meaning.fall = (std::int64_t{16} << (code - first_jump) / 2 * 2) * (1 - code % 2 * 2);
        } else if (code >= first_gap) {
            meaning = {code == first_gap ? 1 : long_gap, false};
        } else if (code >= first_flat) {
            meaning.points = std::size_t{8} << (code - first_flat);
        } else {
            const Family& family = code >= ones.first     ? ones
                                   : code >= twos.first   ? twos
                                   : code >= threes.first ? threes
                                                          : fours;
            for (int digits = code - family.first; meaning.points < family.points;
                 digits /= family.radix) {
                meaning.fall += family.least + digits % family.radix;
                meaning.falls.at(meaning.points++) = meaning.fall;
            }
        }
    }
    return table;
}();

/// Calls `visit(rain, value)` for each point from `first` to before `last` that has a value.
template <typename Visit>
void unpack(const LandslideLine& line, std::size_t first, std::size_t last, const Visit& visit) {
    std::size_t rain = 0;
    // Whole numbers of this size are exact in a double, and a damaged line cannot overflow one.
    auto level = static_cast<double>(line.start);
    for (std::size_t i = 0; rain < last && i < line.steps.size(); ++i) {
        const Meaning& meaning = meanings[static_cast<unsigned char>(line.steps[i])];
        const std::size_t end = std::min(rain + meaning.points, last);
        for (std::size_t point = std::max(rain, first); point < end && meaning.has_values;
             ++point) {
            const std::int64_t fall = meaning.falls[std::min<std::size_t>(point - rain, 3)];
            visit(point, (level - static_cast<double>(fall)) / line.scale);
        }
        rain += meaning.points;
        level -= static_cast<double>(meaning.fall);
    }
}

} // namespace

LineValues LandslideLine::values() const {
    LineValues result;
    unpack(*this, 0, line_points,
           [&result](std::size_t rain, double value) { result[rain] = value; });
    return result;
}

std::optional<double> LandslideLine::at(double rain_1h) const {
    const auto rain = static_cast<std::size_t>(std::clamp<double>(rain_1h, 0, line_points - 1));
    std::optional<double> result;
    unpack(*this, rain, rain + 1, [&result](std::size_t, double value) { result = value; });
    return result;
}

LandslideLine pack_line(const ScaledLine& values, int scale) {
    if (scale > 1 && std::ranges::all_of(values, [](auto v) { return v < 0 || v % 10 == 0; })) {
        ScaledLine coarser = values;
        for (std::int64_t& value : coarser) {
            value = value < 0 ? value : value / 10;
        }
        return pack_line(coarser, scale / 10);
    }
    std::size_t end = line_points;
    while (end > 0 && values[end - 1] < 0) {
        --end;
    }
    if (end == 0) {
        return {};
    }
    LandslideLine line{*std::ranges::find_if(values, [](auto v) { return v >= 0; }), scale};
    std::array<std::int64_t, line_points + long_gap> drops; // NOLINT: filled below
    std::int64_t level = line.start;
    for (std::size_t i = 0; i < end; ++i) {
        drops[i] = values[i] < 0 ? no_drop : level - values[i];
        level = values[i] < 0 ? level : values[i];
    }
    std::fill_n(drops.begin() + end, long_gap, no_drop);
    Packer packer;
    for (std::size_t i = 0; i < end;) {
        i += packer.take(&drops[i]);
    }
    line.steps = packer.steps();
    return line;
}

LandslideLine pack_line(const LineValues& values) {
    ScaledLine scaled{};
    std::ranges::transform(values, scaled.begin(), [](const std::optional<double>& value) {
        return value ? std::llround(*value * finest_scale) : -1;
    });
    return pack_line(scaled, finest_scale);
}

} // namespace kijun
