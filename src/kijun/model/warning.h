// The names of JMA's warnings: a class, a phenomenon and, for some, a level.
#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace kijun {

/// Most severe first: 特別警報, 危険警報, 警報, 注意報, then 情報.
enum class WarningClass { emergency, urgent, warning, advisory, information };

/// JMA's word for the class.
std::string_view to_string(WarningClass warning_class);
std::optional<WarningClass> parse_warning_class(std::string_view word);
/// The class that levels 2 to 5 belong to.
std::optional<WarningClass> class_of_level(int level);

struct Phenomenon {
    std::string_view name;
    /// The classes that it appears under, separated by spaces.
    std::string_view classes;
    /// The elements that its rows can have, separated by spaces.
    std::string_view elements;

    bool has_class(WarningClass warning_class) const;
    bool has_element(std::string_view element) const;
};

std::span<const Phenomenon> phenomena();

struct Warning {
    WarningClass warning_class = WarningClass::advisory;
    std::optional<int> level;
    std::string phenomenon;

    /// `レベル3大雨警報`, `暴風警報`, `記録的短時間大雨情報`
    std::string name() const;

    bool operator==(const Warning&) const = default;
};

} // namespace kijun
