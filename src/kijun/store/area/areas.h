// Finding the area that a user means.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace kijun {

struct StoredArea : Area {
    std::int64_t id = 0;
};

/// Every area: by code where it is known, else by 府県予報区 and name.
std::vector<StoredArea> all_areas(const Database& database);

/// The one area with this name (`広川町`), full name (`和歌山県/広川町`) or 7-digit code; and, once
/// the area table is there, with this reading (`ひろがわちょう`) or English name (`Hirogawa`).
/// Throws Error that lists the candidates if there are several, and near names if there is none.
StoredArea resolve_area(const Database& database, std::string_view query);

/// The areas of the 府県予報区 with this name; or else the one area of resolve_area.
std::vector<StoredArea> resolve_areas(const Database& database, std::string_view query);

/// The stored area with this name and 府県予報区, whatever variant characters they are written in.
std::optional<StoredArea> find_area(const Database& database, const Area& area);

/// Named by its sheet or else by the area table; with nothing but the code if neither has it.
Area area_of_code(const Database& database, const std::string& code);

} // namespace kijun
