#include "kijun/audit/plan/plan_area.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/read/sheet/table/zone_cell.h"
#include "kijun/rule/tokens/place_names.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t longest_town_name = 45;

} // namespace

PlanArea::PlanArea(const AuditBasis& basis)
    : basis_(basis),
      name_(name_key(basis.sheet.area.name)), divisions_{name_key(basis.sheet.primary_division),
                                                         name_key(basis.sheet.municipal_group)} {
    for (const Criterion& criterion : basis.sheet.criteria) {
        zones_.insert(name_key(criterion.zone));
    }
    divisions_.erase("");
    zones_.erase("");
}

PlanArea::Town PlanArea::single_town_of(std::string_view key) const {
    if (key.empty() || key.size() > longest_town_name) {
        return Town::none;
    }
    const std::string name = name_key(key);
    const bool is_municipality = ends_with_any_word(key, {"市", "町", "村", "区"});
    if (zones_.contains(name)) {
        return Town::none;
    }
    if (name == name_ || divisions_.contains(name) ||
        name == name_key(basis_.sheet.area.forecast_area) + name_ ||
        (is_municipality && key.size() > 3 && name_.starts_with(name)) ||
        (is_municipality && key.size() == 6 && starts_with_any_word(key, {"本", "当"}))) {
        return Town::ours;
    }
    if (!basis_.is_town || !has_any_word(key, {"市", "町", "村", "区"})) {
        return Town::none;
    }
    const auto [known, is_new] = known_towns_.try_emplace(name);
    if (is_new) {
        known->second = basis_.is_town(key);
    }
    return known->second ? Town::other : Town::none;
}

PlanArea::Town PlanArea::town_of(std::string_view key) const {
    const std::string list = replace_all(replace_all(key, "・", ","), "、", ",");
    Town found = Town::other;
    for (const std::string_view part : split(list, ",")) {
        const Town town = single_town_of(part);
        if (town == Town::ours) {
            return town;
        }
        found = std::min(found, town);
    }
    return found == Town::none && contains(list, ",") ? single_town_of(key) : found;
}

bool PlanArea::is_piece_of_name(std::string_view key) const {
    return contains(name_, name_key(key)) && town_of(key) == Town::none;
}

std::string PlanArea::town_ending(std::string_view key) const {
    if (!has_any_word(key, {"市", "町", "村", "区"})) {
        return "";
    }
    for (; !key.empty(); take_code_point(key)) {
        // The 本町 of 松本町 is not this town.
        if (single_town_of(key) != Town::none && !(key.size() == 6 && key.starts_with("本"))) {
            return std::string(key);
        }
    }
    return "";
}

std::string PlanArea::without_own_name(std::string_view key) const {
    return replace_all(key, basis_.sheet.area.name, "本町");
}

std::vector<std::string> PlanArea::zones_of(std::string_view line) const {
    CellCache cells;
    const Cell& cell = cells.read(line);
    if (zones_.contains(name_key(cell.key))) {
        return {cell.key};
    }
    std::vector<std::string> zones;
    for (const MarkedText& zone :
         has_zone_shape(cell) ? read_zones(cell) : decltype(cell.parts)()) {
        const grammar::Match place = grammar::match_place(zone.text);
        if (!zones_.contains(name_key(zone.text)) &&
            (place.kind != grammar::Kind::zone || place.length != zone.text.size())) {
            return {};
        }
        zones.push_back(zone.text);
    }
    return zones;
}

} // namespace kijun
