// What a revision does to a rule as a whole, with weather that shows it. diff/reach works it out.
#pragma once

#include "kijun/model/rule/input.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// How the weather that reaches a newer rule stands to that which reaches the older one.
enum class Relation {
    unknown,
    equivalent, ///< the same weather
    sooner,     ///< all of it, and more
    later,      ///< a part of it
    mixed,      ///< each is reached in weather that the other is not
};

/// Weather at a place and time. What is left empty makes no difference.
struct Example {
    Values values;
    /// For each annex, such as `別紙1-1(レベル3大雨警報)`: the touching meshes that reach its
    /// value.
    Values annex_meshes;
    std::vector<std::string> zones;
    /// The named seasons that are on.
    std::optional<std::vector<std::string>> seasons;
    std::optional<MonthDay> day;
    std::string river;
    std::string station;
    /// In hours.
    std::optional<double> lead_time;
};

struct Reach {
    Relation relation = Relation::unknown;
    /// Reaches the older rule and not the newer: there with `later` and `mixed`.
    std::optional<Example> only_before;
    /// Reaches the newer rule and not the older: there with `sooner` and `mixed`.
    std::optional<Example> only_after;

    /// `sooner`, `later` or `mixed`; empty where the rule has not moved, or that cannot be told.
    std::string_view name() const;
};

} // namespace kijun
