#include "kijun/model/area_table.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>

namespace kijun {
namespace {

/// 釧路 and 根室 for `釧路・根室地方`; 鹿児島県 for `鹿児島県(奄美地方除く)`.
std::vector<std::string> parts_of(const std::string& region) {
    const std::string key = name_key(region);
    std::string_view name = std::string_view(key).substr(0, key.find('('));
    consume_back(name, "地方");
    const auto parts = split(name, "・");
    return {parts.begin(), parts.end()};
}

bool lies_in(const ListedArea& area, const std::string& forecast_area,
             const std::string& primary_division) {
    const std::vector<std::string> whole = parts_of(forecast_area);
    const auto is_part = [&whole](const std::string& part) {
        return std::ranges::find(whole, part) != whole.end();
    };
    // The table raises 奄美地方, a 一次細分区域 of 鹿児島県, to the top.
    const bool is_raised_division =
        name_key(area.region) == name_key(primary_division) && area.region == area.primary_division;
    return std::ranges::all_of(parts_of(area.region), is_part) || is_raised_division;
}

void narrow(std::vector<ListedArea>& areas, std::string ListedArea::*field,
            const std::string& name) {
    const auto differs = [&](const ListedArea& area) {
        return name_key(area.*field) != name_key(name);
    };
    if (areas.size() > 1 && !std::ranges::all_of(areas, differs)) {
        std::erase_if(areas, differs);
    }
}

} // namespace

std::vector<ListedArea> matching_namesakes(std::vector<ListedArea> namesakes,
                                           const std::string& forecast_area,
                                           const std::string& primary_division,
                                           const std::string& municipal_group) {
    std::erase_if(namesakes, [&](const ListedArea& area) {
        return area.region != forecast_area && !lies_in(area, forecast_area, primary_division);
    });
    narrow(namesakes, &ListedArea::primary_division, primary_division);
    narrow(namesakes, &ListedArea::municipal_group, municipal_group);
    return namesakes;
}

bool is_in_hokkaido(const Area& area) {
    if (!area.code.empty()) {
        return area.code.starts_with("01");
    }
    constexpr std::string_view districts[] = {"宗谷", "上川", "留萌", "網走", "北見",  "紋別",
                                              "十勝", "釧路", "根室", "胆振", "日高",  "石狩",
                                              "空知", "後志", "渡島", "檜山", "北海道"};
    return std::ranges::any_of(districts, [&area](std::string_view district) {
        return area.forecast_area.starts_with(district);
    });
}

} // namespace kijun
