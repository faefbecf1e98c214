// JMA's table of areas, which joins a sheet, that has only a name, to annexes, that have only a
// code.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct ListedArea {
    std::string code;
    std::string name;
    std::string kana;
    std::string english;
    std::string municipal_group;
    std::string primary_division;
    /// The table's top name. It is the 府県予報区, but for a few that the table splits in two.
    std::string region;
    std::string region_english;
};

/// Those of the `namesakes` that agree with a sheet's 府県予報区, narrowed by the rest of its
/// hierarchy where that leaves several. Only a single one identifies the area.
std::vector<ListedArea> matching_namesakes(std::vector<ListedArea> namesakes,
                                           const std::string& forecast_area,
                                           const std::string& primary_division,
                                           const std::string& municipal_group);

/// By the area's 府県予報区 or its code. Where neither tells, it is the 府県予報区 itself.
std::string prefecture_of(const Area& area);

/// Whether a name ends as a prefecture's does, and as a municipality's or a ward's.
bool is_prefecture_name(std::string_view name);
bool is_municipality_name(std::string_view name);

/// `田辺市` for `田辺市龍神`. An area that is a whole municipality gives its own name.
std::string municipality_of(std::string_view area_name);

/// Whether the last of six digits is the check digit of a 団体コード (JIS X 0402).
bool has_valid_check_digit(std::string_view digits);

} // namespace kijun
