#include "kijun/eval/engine/zones.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/zone.h"

namespace kijun {
namespace {

constexpr std::string_view all_land = "陸上";
constexpr std::string_view all_sea = "海上";

enum class Terrain { low, high, coast, inland };

constexpr std::pair<std::string_view, Terrain> terrains[] = {
    {"平地", Terrain::low},      {"平野部", Terrain::low},     {"平野", Terrain::low},
    {"山地", Terrain::high},     {"山沿い", Terrain::high},    {"山間部", Terrain::high},
    {"山岳部", Terrain::high},   {"沿岸部", Terrain::coast},   {"沿岸", Terrain::coast},
    {"海岸部", Terrain::coast},  {"海岸地方", Terrain::coast}, {"内陸", Terrain::inland},
    {"内陸部", Terrain::inland},
};

std::optional<Terrain> terrain_of(std::string_view zone) {
    for (const auto& [name, terrain] : terrains) {
        if (name == zone) {
            return terrain;
        }
    }
    return std::nullopt;
}

bool are_opposite(std::string_view a, std::string_view b) {
    const auto is = [&](Terrain first, Terrain second) {
        return (terrain_of(a) == first && terrain_of(b) == second) ||
               (terrain_of(a) == second && terrain_of(b) == first);
    };
    return is(Terrain::low, Terrain::high) || is(Terrain::coast, Terrain::high) ||
           is(Terrain::coast, Terrain::inland);
}

/// `北部` and `平地` for `北部の平地`; nothing for a name that is not of a region and a terrain.
std::vector<std::string> parts_of(const std::string& zone) {
    const std::string_view joint = "の";
    const std::size_t at = zone.rfind(joint);
    if (at == std::string::npos || !terrain_of(zone.substr(at + joint.size()))) {
        return {};
    }
    return {zone.substr(0, at), zone.substr(at + joint.size())};
}

Truth negated(Truth truth) {
    return truth == Truth::unknown ? truth : truth_of(truth == Truth::no);
}

std::vector<std::string> zones_of_children(const Condition& condition) {
    std::vector<std::string> zones;
    for (const Condition& child : condition.children) {
        if (const auto* branch = without_remarks(child).as<InZone>()) {
            zones.insert(zones.end(), branch->zones.begin(), branch->zones.end());
        }
    }
    return zones;
}

} // namespace

const Condition& without_remarks(const Condition& condition) {
    return condition.as<Remark>() ? without_remarks(condition.children.front()) : condition;
}

bool is_usual_zone(std::string_view zone) {
    return zone == all_land || zone == all_sea || terrain_of(zone);
}

bool is_same_terrain(std::string_view a, std::string_view b) {
    return terrain_of(a) && terrain_of(a) == terrain_of(b);
}

ZoneMap::ZoneMap(const Sheet& sheet, const std::vector<std::string>& chosen) {
    for (const std::string& zone : chosen) {
        chosen_.push_back(name_key(zone));
    }
    for (const std::string* name :
         {&sheet.area.name, &sheet.primary_division, &sheet.municipal_group}) {
        if (!name->empty() && !is_usual_zone(*name)) {
            own_.push_back(name_key(*name));
        }
    }
    std::map<std::string, std::vector<std::string>> rows;
    for (const Criterion& criterion : sheet.criteria) {
        if (!criterion.zone.empty()) {
            rows[criterion.warning.name() + criterion.element].push_back(criterion.zone);
        }
        if (criterion.zone_kind) {
            kinds_.emplace(name_key(criterion.zone), *criterion.zone_kind);
        }
        if (criterion.rule->condition) {
            walk(*criterion.rule->condition, [this](const Condition& node, const Scope&) {
                add_side_by_side(zones_of_children(node));
                if (const auto* branch = node.as<InZone>()) {
                    add_side_by_side(branch->zones);
                }
            });
        }
    }
    for (const auto& [label, zones] : rows) {
        add_side_by_side(zones);
    }
}

void ZoneMap::add_side_by_side(const std::vector<std::string>& zones) {
    std::set<std::string> keys;
    for (const std::string& zone : zones) {
        keys.insert(name_key(zone));
    }
    side_by_side_.insert(std::move(keys));
}

bool ZoneMap::are_apart(const std::string& a, const std::string& b) const {
    return a != b && std::ranges::any_of(side_by_side_, [&](const std::set<std::string>& zones) {
               return zones.contains(a) && zones.contains(b);
           });
}

std::optional<ZoneKind> ZoneMap::kind(const std::string& zone) const {
    if (const auto found = kinds_.find(zone); found != kinds_.end()) {
        return found->second;
    }
    if (terrain_of(zone) || !parts_of(zone).empty() || terrain_of(excluded_zone(zone))) {
        return ZoneKind::land;
    }
    if (const auto named = zone_kind_of(zone)) {
        return named;
    }
    // What a sheet sets beside 陸上 is no part of it.
    return are_apart(zone, std::string(all_land)) ? std::optional(ZoneKind::sea) : std::nullopt;
}

Truth ZoneMap::relate(const std::string& place, const std::string& zone) const {
    if (place == zone) {
        return Truth::yes;
    }
    if (kind(place) && kind(zone)) {
        if (kind(place) != kind(zone)) {
            return Truth::no;
        }
        if (zone == all_land || zone == all_sea) {
            return Truth::yes;
        }
        if (place == all_land || place == all_sea) {
            return Truth::unknown;
        }
    }
    if (are_apart(place, zone) || are_opposite(place, zone) || excluded_zone(place) == zone) {
        return Truth::no;
    }
    if (const std::string_view rest = excluded_zone(zone); !rest.empty()) {
        return negated(relate(place, std::string(rest)));
    }
    const auto parts = parts_of(place);
    return parts.empty() ? Truth::unknown : relate(parts, zone);
}

// Several names may be several places (山地, 海上) or one (北部, 平地). A place at sea says
// nothing against a zone on land as long as another is on land.
Truth ZoneMap::relate(const std::vector<std::string>& places, const std::string& zone) const {
    bool is_open = places.empty();
    bool is_excluded = false;
    for (const std::string& place : places) {
        const Truth truth = relate(place, zone);
        if (truth == Truth::yes) {
            return truth;
        }
        const bool other_kind = kind(place) && kind(zone) && kind(place) != kind(zone);
        is_open = is_open || truth == Truth::unknown;
        is_excluded = is_excluded || (truth == Truth::no && !other_kind);
    }
    if (is_excluded || !is_open) {
        return Truth::no;
    }
    const auto parts = parts_of(zone);
    return parts.empty() ? Truth::unknown
                         : both(relate(places, parts[0]), relate(places, parts[1]));
}

bool ZoneMap::keeps(const Criterion& criterion) const {
    return criterion.zone.empty() || relate(chosen_, name_key(criterion.zone)) != Truth::no;
}

Truth ZoneMap::is_in(std::string_view zone, std::string_view row_zone) const {
    const std::string key = name_key(zone);
    Truth truth = row_zone.empty() ? Truth::unknown
                                   : relate(std::vector<std::string>{name_key(row_zone)}, key);
    if (truth == Truth::unknown) {
        truth = relate(chosen_, key);
    }
    // One rule often serves a whole prefecture, with a branch for each of its divisions.
    return truth == Truth::unknown && std::ranges::count(own_, key) > 0 ? Truth::yes : truth;
}

bool ZoneMap::knows(std::string_view zone) const {
    const std::string key = name_key(zone);
    if (key == all_land) {
        return true;
    }
    const auto is_defined_by = [&](const std::string& known) {
        return known == key || (key == all_sea && kind(known) == ZoneKind::sea) ||
               excluded_zone(known) == key || std::ranges::count(parts_of(known), key) > 0;
    };
    return std::ranges::any_of(side_by_side_, [&](const std::set<std::string>& zones) {
        return std::ranges::any_of(zones, is_defined_by);
    });
}

} // namespace kijun
