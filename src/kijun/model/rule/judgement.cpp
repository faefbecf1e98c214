#include "kijun/model/rule/judgement.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr JudgementKind judgement_table[] = {
    {"heavy_rain_continues", "さらに激しい雨が降り続く", "heavy rain is expected to go on"},
    {"storm_brings_wind", "台風や同程度の温帯低気圧により暴風が吹く",
     "the storm is expected to bring violent wind"},
    {"storm_brings_snowstorm", "台風や同程度の温帯低気圧により雪を伴う暴風が吹く",
     "the storm is expected to bring violent wind with snow"},
    {"storm_brings_waves", "台風や同程度の温帯低気圧により高波になる",
     "the storm is expected to bring high waves"},
    {"storm_brings_surge", "台風や同程度の温帯低気圧により高潮になる",
     "the storm is expected to bring a surge"},
    {"rare_snow_depth", "府県程度の広がりをもって50年に一度の積雪深",
     "snow lies deeper than in decades, across about a prefecture"},
    {"heavy_snow_continues", "警報級の降雪が丸一日程度以上続く",
     "warning-level snow is expected for about a day more"},
    {"rare_snowfall", "数十年に一度の降雪量となる大雪",
     "the heaviest snowfall in decades is expected"},
    {"rare_rainfall", "数十年に一度の降雨量となる大雨", "the heaviest rain in decades is expected"},
    {"rare_storm", "数十年に一度の強度", "the storm is the strongest in decades"},
    {"storm_brings_rain", "台風や同程度の温帯低気圧により大雨になる",
     "the storm is expected to bring heavy rain"},
    {"damage_expected", "被害が予想される", "damage is expected"},
    {"river_flood_forecast", "指定河川洪水予報",
     "the river's own flood forecast reaches this level at the gauge"},
    {"separate_table_reached", "別表の基準に到達する",
     "the value of the separate table (別表) is reached"},
    {"lightning_damage", "落雷等により被害が予想される", "damage from lightning is expected"},
    {"snowmelt_damage", "融雪により被害が予想される", "damage from melting snow is expected"},
    {"cold_damage", "低温のため被害が予想される", "damage from cold is expected"},
    {"frost_damage", "霜により被害が予想される", "damage from frost is expected"},
    {"avalanche_damage", "なだれにより被害が予想される", "damage from avalanches is expected"},
    {"accretion_damage", "着氷(雪)で被害が予想される",
     "damage from ice or snow accretion is expected"},
    {"severe_icing", "著しい着氷が予想される", "severe icing is expected"},
    {"severe_snow_accretion", "著しい着雪が予想される", "severe snow accretion is expected"},
    {"severe_ice_or_snow_accretion", "著しい着氷(雪)が予想される",
     "severe ice or snow accretion is expected"},
    {"frost_expected", "晩霜", "frost is expected"},
    {"considerable_rain", "かなりの降雨", "there is considerable rain"},
    {"rain_expected", "降雨が予想される", "rain is expected"},
    {"rain_from_low", "低気圧等による降雨", "a low or the like brings rain"},
    {"fine_weather", "好天", "the weather is fine"},
    {"snow_on_ground", "積雪があって", "snow lies on the ground"},
    {"moderate_snow", "並以上の雪", "snow of moderate or greater intensity falls"},
    {"temp_near_zero", "気温0℃くらい", "the temperature is about 0℃"},
    {"temp_near_stated", "気温…℃くらい", "the temperature is about the one that the rule states"},
    {"large_temp_change", "気温の変化が大きい", "the temperature changes greatly"},
    {"rapid_weather_change", "気象変化の激しい", "the weather changes sharply"},
    {"rapid_warming", "昇温率が大きい", "it warms quickly from day to day"},
    {"no_precipitation", "降雨雪の場合を除き", "neither rain nor snow is falling"},
    {"other_elements_agree", "このほか風速、最小湿度など考慮する",
     "wind, least humidity and the like also call for it"},
    {"persists", "継続", "it goes on, for a time that the sheet does not give"},
    {"several_days", "数日続く", "it goes on for several days"},
    {"several_hours", "数時間続く", "it goes on for several hours"},
};

} // namespace

std::span<const JudgementKind> judgements() {
    return judgement_table;
}

const JudgementKind* find_judgement(std::string_view name) {
    const auto* found = std::ranges::find(judgement_table, name, &JudgementKind::name);
    return found == std::end(judgement_table) ? nullptr : found;
}

} // namespace kijun
