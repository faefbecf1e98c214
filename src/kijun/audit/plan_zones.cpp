#include "kijun/audit/plan_zones.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/zone.h"

#include <algorithm>

namespace kijun {
namespace {

/// Nothing if the condition cannot hold in that zone.
std::optional<Condition> within_zone(const Condition& condition, const std::string& zone) {
    if (const auto* branch = condition.as<InZone>()) {
        return std::ranges::count(branch->zones, zone) > 0
                   ? std::optional(condition.children.front())
                   : std::nullopt;
    }
    Condition kept{condition.node, {}, condition.words};
    for (const Condition& child : condition.children) {
        if (auto part = within_zone(child, zone)) {
            kept.children.push_back(std::move(*part));
        } else if (condition.as<AnyOf>() == nullptr) {
            return std::nullopt;
        }
    }
    if (condition.as<AnyOf>() != nullptr && kept.children.size() < 2) {
        return kept.children.empty() ? std::nullopt : std::optional(kept.children.front());
    }
    return kept;
}

} // namespace

std::vector<std::string> zones_named_in(const Condition& condition) {
    std::vector<std::string> zones;
    walk(condition, [&zones](const Condition& node, const Scope& scope) {
        const auto* branch = node.as<InZone>();
        // Of zones inside each other, the outer one is the row's.
        if (branch != nullptr && (scope.zone.empty() || scope.zone == branch->label)) {
            std::ranges::copy_if(
                branch->zones, std::back_inserter(zones),
                [&zones](const std::string& zone) { return std::ranges::count(zones, zone) == 0; });
        }
    });
    return zones;
}

std::vector<ZonePart> part_by_zone(const Condition& condition) {
    std::vector<std::string> zones = zones_named_in(condition);
    zones.emplace_back();
    std::vector<ZonePart> parts;
    for (const std::string& zone : zones) {
        if (auto part = within_zone(condition, zone)) {
            parts.push_back({zone, std::move(*part)});
        }
    }
    return parts;
}

ZoneFit fit_of_zone(const ZoneMap& map, const std::string& plan_zone, const Criterion& row) {
    if (name_key(plan_zone) == name_key(row.zone)) {
        return ZoneFit::exact;
    }
    if (plan_zone.empty() || row.zone.empty()) {
        return plan_zone.empty() ? ZoneFit::everywhere : ZoneFit::none;
    }
    if (is_same_terrain(plan_zone, row.zone)) {
        return ZoneFit::synonym;
    }
    std::string_view zone = plan_zone;
    const bool is_rest = consume(zone, "その他") || consume(zone, "そのほか");
    consume(zone, "の");
    if (is_rest && (zone.empty() || zone == "地域")) {
        return ZoneFit::rest;
    }
    const Truth lies_in = map.is_in(zone, row.zone);
    if (!excluded_zone(zone).empty()) {
        return lies_in == Truth::no ? ZoneFit::none : ZoneFit::rest;
    }
    if (lies_in != Truth::yes) {
        return ZoneFit::none;
    }
    return is_rest || zone == "陸上" || zone == "海上" ? ZoneFit::rest : ZoneFit::around;
}

} // namespace kijun
