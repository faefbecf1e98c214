#include "kijun/model/rule/quantity.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"

#include <fmt/format.h>

namespace kijun {
namespace {

constexpr int longest_period = 24 * 31;

Quantity rain(int hours) {
    return {fmt::format("rain_{}h", hours), fmt::format("{}時間雨量", hours), "mm", 0,
            hours == 1 ? 500.0 : 5000.0};
}

Quantity snowfall(int hours) {
    return {fmt::format("snowfall_{}h", hours), fmt::format("{}時間降雪の深さ", hours), "cm", 0,
            1000};
}

} // namespace

const std::vector<Quantity>& quantities() {
    static const std::vector<Quantity> table = {
        {"wind_speed", "平均風速", "m/s", 0, 120},
        {"daily_mean_wind_speed", "日平均風速", "m/s", 0, 120},
        {"max_wind_speed", "最大風速", "m/s", 0, 120},
        {"central_pressure", "中心気圧", "hPa", 800, 1100},
        snowfall(3),
        snowfall(6),
        snowfall(12),
        snowfall(24),
        {"snowfall", "降雪の深さ", "cm", 0, 1000},
        {"snow_depth", "積雪の深さ", "cm", 0, 2000},
        rain(1),
        rain(3),
        rain(24),
        {"rain", "降水量", "mm", 0, 5000},
        {"total_rain", "総雨量", "mm", 0, 5000},
        {"snowmelt", "融雪量", "mm", 0, 1000},
        {"rain_plus_snowmelt_24h", "24時間雨量と融雪量の合計", "mm", 0, 6000},
        {"wave_height", "有義波高", "m", 0, 40},
        {"visibility", "視程", "m", 0, 200000},
        {"tide_level", "潮位", "m", -10, 30},
        {"water_level", "水位", "m", -20, 2000},
        {"humidity", "湿度", "%", 0, 100},
        {"min_humidity", "最小湿度", "%", 0, 100},
        {"effective_humidity", "実効湿度", "%", 0, 100},
        {"temp", "気温", "℃", -70, 60},
        {"min_temp", "最低気温", "℃", -70, 60},
        {"max_temp", "最高気温", "℃", -70, 60},
        {"mean_temp", "平均気温", "℃", -70, 60},
        {"previous_max_temp", "前日の最高気温", "℃", -70, 60},
        {"water_temp", "水温", "℃", -5, 45},
        {"min_temp_anomaly", "最低気温の平年差", "℃", -50, 50},
        {"max_temp_anomaly", "最高気温の平年差", "℃", -50, 50},
        {"mean_temp_anomaly", "平均気温の平年差", "℃", -50, 50},
        {"surface_rain_index", "表面雨量指数", "", 0, 1000},
        {"runoff_index", "流域雨量指数", "", 0, 1000},
        {"soil_water_index", "土壌雨量指数", "", 0, 2000},
        {.name = "snowing", .japanese = "雪を伴う", .is_flag = true},
        {.name = "snow_reduces_visibility", .japanese = "雪による視程障害を伴う", .is_flag = true},
    };
    return table;
}

std::optional<int> period_hours(std::string_view quantity, std::string_view stem) {
    if (!consume(quantity, stem) || !consume(quantity, "_") || !quantity.ends_with('h') ||
        quantity.starts_with('0')) {
        return std::nullopt;
    }
    const auto hours = parse_count(quantity.substr(0, quantity.size() - 1));
    return hours && *hours <= longest_period ? hours : std::nullopt;
}

std::optional<Quantity> find_quantity(std::string_view name) {
    for (const Quantity& quantity : quantities()) {
        if (quantity.name == name) {
            return quantity;
        }
    }
    if (const auto hours = period_hours(name, "rain")) {
        return rain(*hours);
    }
    if (const auto hours = period_hours(name, "snowfall")) {
        return snowfall(*hours);
    }
    return std::nullopt;
}

std::string_view unit_of(std::string_view quantity) {
    const auto found = find_quantity(quantity);
    return found ? found->unit : "";
}

} // namespace kijun
