// The station that observations are from. Names repeat across the country, so JMA's downloads give
// the prefecture too.
#pragma once

#include <compare>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct Station {
    std::string name;
    /// Empty where the file gives none.
    std::string prefecture;

    /// `山形/金山`, or the name alone.
    std::string label() const;
    /// Whether nothing says that the other is a different one.
    bool may_be(const Station& other) const;
    auto operator<=>(const Station&) const = default;
};

/// The one of `stations` that is `wanted` (`金山`, `山形/金山`, `山形県金山`), or the only one.
/// Throws InputError that lists them.
Station pick_station(const std::vector<Station>& stations, std::string_view wanted,
                     const std::string& file);

} // namespace kijun
