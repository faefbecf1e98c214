// What a zone's name alone says about it.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <optional>
#include <span>
#include <string_view>

namespace kijun {

/// A kind of ground or water, which is a zone by itself and may end the name of one.
struct Terrain {
    std::string_view name;
    std::optional<ZoneKind> kind;
};

std::span<const Terrain> terrains();

/// Land for 陸上, 山沿い or 標高500m以上, sea for 海上, 外海 or a bay; nothing where the name does
/// not settle it.
std::optional<ZoneKind> zone_kind_of(std::string_view zone);

/// The `X` of `X以外` or `Xを除く地域`; empty for any other name.
std::string_view excluded_zone(std::string_view zone);

} // namespace kijun
