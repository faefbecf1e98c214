#include "kijun/read/weather/elements.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>

namespace kijun {
namespace {

struct JmaElement {
    std::string_view name;
    /// Its quantity in hourly and in daily data; empty where it gives none.
    std::string_view hourly;
    std::string_view daily;
};

constexpr JmaElement jma_elements[] = {
    {"風速", "wind_speed", ""},
    {"最大風速", "wind_speed", "wind_speed"},
    {"平均風速", "wind_speed", "daily_mean_wind_speed"},
    {"降水量", "rain_1h", "rain_24h"},
    {"雨量", "rain_1h", "rain_24h"},
    {"降水量の合計", "", "rain_24h"},
    {"1時間降水量の最大", "", "rain_1h"},
    {"最大1時間降水量", "", "rain_1h"},
    {"降雪", "snowfall_1h", "snowfall_24h"},
    {"降雪量", "snowfall_1h", "snowfall_24h"},
    {"降雪量合計", "", "snowfall_24h"},
    {"降雪量の合計", "", "snowfall_24h"},
    {"積雪", "snow_depth", "snow_depth"},
    {"最深積雪", "snow_depth", "snow_depth"},
    {"気温", "temp", "temp"},
    {"平均気温", "mean_temp", "mean_temp"},
    {"最高気温", "max_temp", "max_temp"},
    {"最低気温", "min_temp", "min_temp"},
    {"相対湿度", "humidity", "humidity"},
    {"平均湿度", "humidity", "humidity"},
    {"最小相対湿度", "min_humidity", "min_humidity"},
    {"視程", "visibility", "visibility"},
};

/// The heading without any brackets, and what the first of them held.
ColumnHeading without_units(std::string_view heading) {
    const std::string text = number_text(heading);
    ColumnHeading parts;
    for (std::string_view rest = text; !rest.empty();) {
        const std::size_t open = rest.find_first_of("([");
        const std::size_t close = rest.find_first_of(")]", open);
        parts.name += rest.substr(0, close == std::string_view::npos ? close : open);
        if (close == std::string_view::npos) {
            break;
        }
        if (parts.unit.empty()) {
            parts.unit = rest.substr(open + 1, close - open - 1);
        }
        rest.remove_prefix(close + 1);
    }
    return parts;
}

std::optional<Element::Kind> kind_of(std::string_view suffix, const std::string& quantity) {
    if (suffix.empty()) {
        return Element::Kind::value;
    }
    consume(suffix, "の");
    if (!suffix.starts_with("平年") || !find_quantity(quantity + "_anomaly")) {
        return std::nullopt;
    }
    if (suffix.ends_with("差")) {
        return Element::Kind::anomaly;
    }
    return suffix == "平年値" || suffix == "平年" ? std::optional(Element::Kind::normal)
                                                  : std::nullopt;
}

/// A total only grows with more data, as a maximum does.
Element::Statistic statistic_of(std::string_view heading, const Quantity& input) {
    if (input.name.starts_with("min_")) {
        return Element::Statistic::least;
    }
    const bool is_total = (input.unit == "mm" || input.unit == "cm") && input.name != "snow_depth";
    return is_total || input.name.starts_with("max_") || contains(heading, "最大") ||
                   contains(heading, "最深")
               ? Element::Statistic::greatest
               : Element::Statistic::reading;
}

/// Takes `10分間` off the front of `10分間降水量`; 0 if there is none that divides an hour.
int take_minutes(std::string& name) {
    std::string_view rest = name;
    consume(rest, "前");
    const std::size_t end = rest.find("分");
    const int minutes = parse_count(rest.substr(0, end)).value_or(0);
    if (end == std::string_view::npos || minutes == 0 || minutes >= 60 || 60 % minutes != 0) {
        return 0;
    }
    rest.remove_prefix(end);
    consume(rest, "分");
    consume(rest, "間");
    if (rest != "降水量" && rest != "雨量" && rest != "降雪" && rest != "降雪量") {
        return 0;
    }
    name = std::string(rest);
    return minutes;
}

} // namespace

std::optional<Element> find_element(std::string_view heading, bool daily, bool from_jma) {
    ColumnHeading parts = without_units(heading);
    const int minutes = daily ? 0 : take_minutes(parts.name);
    for (const JmaElement& element : jma_elements) {
        const std::string quantity(daily ? element.daily : element.hourly);
        const auto kind = parts.name.starts_with(element.name)
                              ? kind_of(parts.name.substr(element.name.size()), quantity)
                              : std::nullopt;
        if (!kind) {
            continue;
        }
        const auto input =
            find_quantity(quantity + (*kind == Element::Kind::anomaly ? "_anomaly" : ""));
        if (!input) {
            return std::nullopt;
        }
        return Element{{*input, unit_factor(*input, parts.unit)},
                       *kind,
                       statistic_of(element.name, *input),
                       !daily && quantity.ends_with("_1h"),
                       minutes};
    }
    const auto column = from_jma && !try_parse_input_name(parts.name)
                            ? std::nullopt
                            : try_parse_input_column(heading);
    if (!column) {
        return std::nullopt;
    }
    return Element{*column, Element::Kind::value, statistic_of(parts.name, column->input)};
}

Coverage coverage_of(std::string_view heading, bool from_jma) {
    const auto hourly = find_element(heading, false, from_jma);
    const auto daily = find_element(heading, true, from_jma);
    if (!hourly || !daily) {
        return hourly ? Coverage::hour : daily ? Coverage::day : Coverage::unknown;
    }
    const std::string& input = daily->input.name;
    if (input.ends_with("_1h")) {
        return Coverage::hour;
    }
    constexpr std::string_view day_marks[] = {"min_",      "max_temp", "mean_", "_24h",
                                              "effective", "最大",     "最深"};
    const auto is_marked = [&](std::string_view mark) {
        return contains(hourly->input.name, mark) || contains(heading, mark);
    };
    return std::ranges::any_of(day_marks, is_marked) ? Coverage::day : Coverage::unknown;
}

} // namespace kijun
