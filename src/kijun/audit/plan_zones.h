// A plan writes its zones inside the cell, where JMA's sheet has a row for each. This takes a rule
// apart by zone, and finds the part that speaks of a row.
#pragma once

#include "kijun/eval/engine/zones.h"

#include <string>
#include <vector>

namespace kijun {

struct ZonePart {
    /// Empty for what holds wherever the rule names no zone.
    std::string zone;
    Condition condition;
};

/// The zones that a rule names, in its order.
std::vector<std::string> zones_named_in(const Condition& condition);

/// What the rule comes to in each zone that it names, and elsewhere.
std::vector<ZonePart> part_by_zone(const Condition& condition);

/// How well a plan's zone stands for a row's. The best one counts.
enum class ZoneFit {
    none,
    everywhere, ///< the plan names no zone
    rest,       ///< 海上 or その他の海上, for a bay that is not named
    around,     ///< 平地, for 北部の平地
    synonym,    ///< 山間部, for 山地
    exact,
};

ZoneFit fit_of_zone(const ZoneMap& map, const std::string& plan_zone, const Criterion& row);

} // namespace kijun
