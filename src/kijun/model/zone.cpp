#include "kijun/model/zone.h"

#include "kijun/base/strings.h"
#include "kijun/base/words.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::optional<ZoneKind> land = ZoneKind::land;
constexpr std::optional<ZoneKind> sea = ZoneKind::sea;

constexpr Terrain terrain_table[] = {
    {"陸上", land},
    {"陸上部", land},
    {"陸域", land},
    {"平地", land},
    {"平地部", land},
    {"平坦地", land},
    {"平野", land},
    {"平野部", land},
    {"盆地", land},
    {"低地", land},
    {"市街地", land},
    {"まちなか", land},
    {"丘陵地", land},
    {"高地", land},
    {"高原", land},
    {"高原部", land},
    {"高冷地", land},
    {"山地", land},
    {"山地部", land},
    {"山沿い", land},
    {"山沿", land},
    {"山麓", land},
    {"山間", land},
    {"山間部", land},
    {"山間地", land},
    {"山間地域", land},
    {"山間地方", land},
    {"山あい", land},
    {"山岳", land},
    {"山岳部", land},
    {"山岳地", land},
    {"山岳地帯", land},
    {"内陸", land},
    {"内陸部", land},
    {"内陸地方", land},
    {"内陸地域", land},
    {"海岸", land},
    {"海岸部", land},
    {"海岸地方", land},
    {"海岸地域", land},
    {"海沿い", land},
    {"沿岸部", land},
    {"沿岸地方", land},
    {"沿岸地域", land},
    {"海上", sea},
    {"海上部", sea},
    {"海域", sea},
    {"外海", sea},
    {"内海", sea},
    {"外洋", sea},
    {"近海", sea},
    {"沖合", sea},
    {"湾内", sea},
    {"湾外", sea},
    // 沿岸 is said of the shore and of the water off it, and a lake is neither land nor sea.
    {"沿岸", {}},
    {"湖上", {}},
    {"離島", {}},
    {"離島部", {}},
    {"島しょ部", {}},
    {"島嶼部", {}},
};

constexpr std::string_view sea_endings[] = {"湾", "灘", "水道", "海峡", "沖"};

/// 有明海 and 太平洋 are seas, but names of two letters (熱海, 東海, 東洋) are mostly of towns.
bool names_a_sea(std::string_view zone) {
    const std::size_t letters = code_points(zone).size();
    return (letters > 2 && (zone.ends_with("海") || zone.ends_with("洋")) &&
            !zone.ends_with("臨海")) ||
           (letters > 1 && ends_with_any_word(zone, sea_endings));
}

} // namespace

std::span<const Terrain> terrains() {
    return terrain_table;
}

std::string_view excluded_zone(std::string_view zone) {
    for (const std::string_view ending : {"以外", "以外の地域", "を除く", "を除く地域"}) {
        if (zone.ends_with(ending)) {
            return zone.substr(0, zone.size() - ending.size());
        }
    }
    return {};
}

std::optional<ZoneKind> zone_kind_of(std::string_view zone) {
    // A parenthesis only narrows the zone: 海上(甲湾を除く).
    if (zone.ends_with(')')) {
        zone = zone.substr(0, zone.find('('));
    }
    if (const std::string_view excluded = excluded_zone(zone); !excluded.empty()) {
        // Only land is parted by its relief. What is left without a bay may be either.
        const bool is_relief = excluded != "陸上" && excluded != "陸域" &&
                               std::ranges::any_of(terrain_table, [excluded](const Terrain& each) {
                                   return each.name == excluded && each.kind == land;
                               });
        return is_relief ? land : std::nullopt;
    }
    if (zone.starts_with("標高") || zone.starts_with("海抜")) {
        return land;
    }
    for (const Terrain& terrain : terrain_table) {
        if (zone.ends_with(terrain.name)) {
            return terrain.kind;
        }
    }
    return names_a_sea(zone) ? sea : std::nullopt;
}

} // namespace kijun
