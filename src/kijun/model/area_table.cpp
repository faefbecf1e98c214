#include "kijun/model/area_table.h"

#include "kijun/base/number.h"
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

bool ends_as_town(std::string_view name) {
    return name.ends_with("市") || name.ends_with("町") || name.ends_with("村");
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

std::string prefecture_of(const Area& area) {
    // In the order of their codes.
    static const std::vector<std::string_view> prefectures =
        split("北海道 青森県 岩手県 宮城県 秋田県 山形県 福島県 茨城県 栃木県 群馬県 埼玉県 千葉県 "
              "東京都 神奈川県 新潟県 富山県 石川県 福井県 山梨県 長野県 岐阜県 静岡県 愛知県 "
              "三重県 滋賀県 京都府 大阪府 兵庫県 奈良県 和歌山県 鳥取県 島根県 岡山県 広島県 "
              "山口県 徳島県 香川県 愛媛県 高知県 福岡県 佐賀県 長崎県 熊本県 大分県 宮崎県 "
              "鹿児島県 沖縄県",
              " ");
    if (is_prefecture_name(area.forecast_area)) {
        return area.forecast_area;
    }
    const auto number = static_cast<std::size_t>(parse_count(area.code.substr(0, 2)).value_or(0));
    if (number >= 1 && number <= prefectures.size()) {
        return std::string(prefectures[number - 1]);
    }
    const auto begins = [&area](std::string_view name) {
        return area.forecast_area.starts_with(name);
    };
    constexpr std::string_view of_hokkaido[] = {"宗谷", "上川", "留萌", "網走", "北見",  "紋別",
                                                "十勝", "釧路", "根室", "胆振", "日高",  "石狩",
                                                "空知", "後志", "渡島", "檜山", "北海道"};
    constexpr std::string_view of_okinawa[] = {"沖縄", "大東島", "宮古島", "八重山"};
    if (std::ranges::any_of(of_hokkaido, begins)) {
        return "北海道";
    }
    return std::ranges::any_of(of_okinawa, begins) ? "沖縄県" : area.forecast_area;
}

bool is_prefecture_name(std::string_view name) {
    return name.ends_with("都") || name.ends_with("道") || name.ends_with("府") ||
           name.ends_with("県");
}

bool is_municipality_name(std::string_view name) {
    return ends_as_town(name) || name.ends_with("区");
}

std::string municipality_of(std::string_view area_name) {
    // A part is named after its whole, and a part's own name has two letters or more. 市, 町 and 村
    // are also letters of names (四日市市, 東村山市), so what ends as a town's name does is a part
    // only of a 市 (日光市今市).
    constexpr std::size_t letter = std::string_view("市").size();
    for (std::size_t end = 2 * letter; end + 2 * letter <= area_name.size(); ++end) {
        const std::string_view whole = area_name.substr(0, end);
        if (ends_as_town(whole) && !ends_as_town(area_name.substr(0, end + letter)) &&
            (whole.ends_with("市") || !ends_as_town(area_name))) {
            return std::string(whole);
        }
    }
    return std::string(area_name);
}

bool has_valid_check_digit(std::string_view digits) {
    int sum = 0;
    for (int i = 0; i < 5; ++i) {
        sum += (digits.at(static_cast<std::size_t>(i)) - '0') * (6 - i);
    }
    return (11 - sum % 11) % 10 == digits.at(5) - '0';
}

} // namespace kijun
