// JMA's table of areas, which joins a sheet, that has only a name, to annexes, that have only a
// code.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <string>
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

/// By its code, or else by its 府県予報区: 北海道 has several, and none bears its name.
bool is_in_hokkaido(const Area& area);

} // namespace kijun
