// One section of a GRIB2 message, read by the octet numbers of the WMO's tables.
#pragma once

#include "kijun/base/error.h"

#include <cstdint>
#include <string_view>

namespace kijun {

class GribSection {
public:
    GribSection() = default;
    /// `offset` is where the section begins in the file, for messages.
    GribSection(std::string_view bytes, std::size_t offset) : bytes_(bytes), offset_(offset) {}

    bool empty() const { return bytes_.empty(); }

    /// The big-endian number in the octets `first` to `last`, which count from 1.
    std::uint64_t number(std::size_t first, std::size_t last) const {
        require(last <= bytes_.size());
        std::uint64_t value = 0;
        for (const char octet : bytes_.substr(first - 1, last - first + 1)) {
            value = value << 8U | static_cast<unsigned char>(octet);
        }
        return value;
    }
    int octet(std::size_t place) const { return static_cast<int>(number(place, place)); }
    int pair(std::size_t first) const { return static_cast<int>(number(first, first + 1)); }

    /// GRIB writes a negative number as a sign bit and a magnitude.
    std::int64_t signed_number(std::size_t first, std::size_t last) const {
        const std::uint64_t sign = std::uint64_t{0x80} << 8 * (last - first);
        const std::uint64_t value = number(first, last);
        const auto magnitude = static_cast<std::int64_t>(value & ~sign);
        return (value & sign) != 0 ? -magnitude : magnitude;
    }

    std::string_view from(std::size_t first) const {
        require(first - 1 <= bytes_.size());
        return bytes_.substr(first - 1);
    }

    /// Throws Error, saying that the file is damaged here, unless `is_sound`.
    void require(bool is_sound) const {
        if (!is_sound) {
            throw Error(Phrase("grib.damaged", {{"offset", offset_}}));
        }
    }

private:
    std::string_view bytes_;
    std::size_t offset_ = 0;
};

} // namespace kijun
