// How a piece of text appears to someone who looks at the page. Every reader works this out from
// its own format, and none takes for a value what that person would not.
#pragma once

#include <charconv>
#include <cstdlib>
#include <optional>
#include <string_view>

namespace kijun {

struct Look {
    bool hidden = false;
    bool struck = false;
    bool raised = false;
};

/// 0xRRGGBB; nothing where it cannot be told, as under a picture or a gradient.
using Colour = std::optional<int>;

constexpr int white_colour = 0xFFFFFF;

/// `RRGGBB`
inline Colour hex_colour(std::string_view digits) {
    unsigned value = 0;
    const char* const end = digits.data() + digits.size();
    return digits.size() == 6 && std::from_chars(digits.data(), end, value, 16).ptr == end
               ? Colour(static_cast<int>(value))
               : std::nullopt;
}

/// For a property of a style, which leaves the one beneath it unless it is set.
template <typename Value>
void lay_over(std::optional<Value>& lower, const std::optional<Value>& upper) {
    if (upper) {
        lower = upper;
    }
}

/// Whether text of one colour is lost on a ground of the other.
inline bool blends_in(Colour ink, Colour paper) {
    constexpr int least_difference = 16;
    const auto differs = [&](int shift) {
        return std::abs(((*ink >> shift) & 0xFF) - ((*paper >> shift) & 0xFF)) >= least_difference;
    };
    return ink && paper && !differs(16) && !differs(8) && !differs(0);
}

} // namespace kijun
