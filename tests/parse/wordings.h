// Wordings that the grammar must read, each with its meaning. The example test checks the meanings,
// and the property tests disturb the same texts.
#pragma once

#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/describe.h"
#include "kijun/parse/rule/rule.h"

namespace kijun::test {

struct Wording {
    /// The phenomenon, and after a slash the element.
    std::string_view row;
    std::string_view text;
    std::string_view meaning;
};

inline ParsedRule parse_in_row(std::string_view row, std::string_view text) {
    const std::size_t slash = row.find('/');
    return parse_rule(
        normalize(text),
        {row.substr(0, slash), slash == std::string_view::npos ? "" : row.substr(slash + 1)});
}

/// What describe() makes of the text, or why it was refused.
inline std::string meaning_of(std::string_view row, std::string_view text) {
    const ParsedRule parsed = parse_in_row(row, text);
    return parsed.condition ? describe(*parsed.condition) : "refused: " + parsed.problem;
}

inline constexpr Wording wordings[] = {
    // Bare values take their quantity and direction from the row.
    {"暴風/平均風速", "21m/s", "wind_speed >= 21 m/s"},
    {"風雪/平均風速", "13m/s 雪を伴う", "wind_speed >= 13 m/s and snowing"},
    {"暴風雪", "17m/s 雪による視程障害を伴う", "wind_speed >= 17 m/s and snow_reduces_visibility"},
    {"風雪/平均風速", "秒速11メートル以上(雪を伴う)", "wind_speed >= 11 m/s and snowing"},
    {"強風/平均風速", "14m/秒", "wind_speed >= 14 m/s"},
    {"波浪/有義波高", "2.5m", "wave_height >= 2.5 m"},
    {"濃霧/視程", "1,000m", "visibility <= 1000 m"},
    {"濃霧/視程", "0.5km未満", "visibility < 500 m"},
    {"高潮/潮位", "標高1.3m", "tide_level >= 1.3 m"},
    {"大雨/表面雨量指数基準", "1", "surface_rain_index >= 1"},
    {"大雨/土壌雨量指数基準", "118", "soil_water_index >= 118"},
    {"記録的短時間大雨/1時間雨量", "110㎜", "rain_1h >= 110 mm"},
    {"乾燥", "最小湿度28%で、実効湿度57%", "min_humidity <= 28 % and effective_humidity <= 57 %"},
    // Periods of rain and snow.
    {"大雪/降雪の深さ", "6時間降雪の深さ25㎝ あるいは 12時間降雪の深さ45㎝",
     "snowfall_6h >= 25 cm or snowfall_12h >= 45 cm"},
    {"大雪/降雪の深さ", "12時間で18センチ", "snowfall_12h >= 18 cm"},
    {"大雪/降雪の深さ", "22cm以上(24時間降雪の深さ)", "snowfall_24h >= 22 cm"},
    {"融雪", "65mm以上:24時間雨量と融雪量(相当水量)の合計", "rain_plus_snowmelt_24h >= 65 mm"},
    // Annexes and the indicators of 特別警報.
    {"氾濫", "別紙3", "別紙3"},
    {"大雨",
     "別紙1-3の対象格子において別紙1-1のレベル4大雨危険警報の基準値に到達することが予想される場合",
     "別紙1-1 value of レベル4大雨危険警報 in the cells of 別紙1-3"},
    {"土砂災害",
     "別紙2-"
     "1の基準値以上となる1km格子がおおむね12個以上まとまって出現し、さらに激しい雨が降り続くと予想"
     "される場合",
     "別紙2-1 in about 12 touching cells and judged heavy_rain_continues"},
    {"土砂災害",
     "別紙2-2の基準値に到達することが予想される場合(おおむね4~"
     "7時間先に基準値に到達することが予想される場合に発表)",
     "別紙2-2, lead time 4~7 h ahead"},
    {"土砂災害",
     "別紙2-2の基準値に到達することが予想される場合("
     "おおむね1時間先までに基準値に到達することが予想される場合に発表)",
     "別紙2-2, lead time within 1 h"},
    {"高潮",
     "別紙4の基準値に到達することが予想される場合("
     "基準値に到達することが予想される場合に、おおむね9時間前までに発表)",
     "別紙4, lead time by 9 h before"},
    {"波浪",
     "中心気圧910hPa以下又は最大風速60m/"
     "s以上の台風や同程度の温帯低気圧により高波になると予想される場合",
     "(central_pressure <= 910 hPa or max_wind_speed >= 60 m/s) and judged storm_brings_waves"},
    {"大雪",
     "府県程度の広がりをもって40年に一度の積雪深となり、かつ、その後も警報級の降雪が丸一日程度以上"
     "続くと予想される場合",
     "[note 40年に一度] judged rare_snow_depth and judged heavy_snow_continues"},
    // Rivers.
    {"洪水/流域雨量指数基準", "甲川流域=17, とどろ川流域=1, 西除川(下流)流域=4.2",
     "[on 甲川] runoff_index >= 17 or [on とどろ川] runoff_index >= 1 or [on 西除川(下流)] "
     "runoff_index >= 4.2"},
    {"洪水/複合基準", "甲川・乙川流域=(1, 2.4)",
     "[on 甲川・乙川] (surface_rain_index >= 1 and runoff_index >= 2.4)"},
    {"洪水/複合基準", "平坦地:R1=35で甲川流域=9",
     "[in 平坦地] (rain_1h >= 35 mm and [on 甲川] runoff_index >= 9)"},
    {"洪水/指定河川洪水予報による基準", "甲川上流部[乙・丙橋]、丁川[戊]",
     "[on 甲川上流部] [at 乙・丙橋] judged river_flood_forecast or [on 丁川] [at 戊] judged "
     "river_flood_forecast"},
    {"洪水/指定河川洪水予報による基準", "第2甲川〔乙(国)〕",
     "[on 第2甲川] [at 乙(国)] judged river_flood_forecast"},
    // Lists, in each style.
    {"なだれ", "(1)降雪の深さ35cm以上 (2)45cm以上の積雪があって日最高気温が7℃以上",
     "snowfall >= 35 cm or (snow_depth >= 45 cm and max_temp >= 7 ℃)"},
    {"なだれ",
     "1.24時間降雪の深さが85cm以上あった場合 2.95cm以上の積雪があって降雨が予想される場合",
     "snowfall_24h >= 85 cm or (snow_depth >= 95 cm and judged rain_expected)"},
    {"なだれ",
     "積雪の深さが55cm以上あり次のいずれか 1 24時間降雪の深さ35cm以上 2 日最高気温9℃以上 3 "
     "降水量12mm以上",
     "snow_depth >= 55 cm and (snowfall_24h >= 35 cm or max_temp >= 9 ℃ or rain >= 12 mm)"},
    {"なだれ", "①24時間降雪の深さ35cm以上 ②25cm以上の降雪があり気温4℃以上の好天",
     "snowfall_24h >= 35 cm or (snowfall >= 25 cm and temp >= 4 ℃ and judged fine_weather)"},
    {"なだれ",
     "1.表層なだれ:積雪45cm以上あって風速9m/s以上。または降雪の深さ35cm以上 "
     "2.全層なだれ:最高気温が平年より6℃以上高い",
     "[note 表層なだれ] ((snow_depth >= 45 cm and wind_speed >= 9 m/s) or snowfall >= 35 cm) or "
     "[note 全層なだれ] max_temp_anomaly >= 6 ℃"},
    {"着氷", "・著しい着氷が予想される場合 ・気温0℃付近で、並以上の雪が数時間降り続く場合",
     "judged severe_icing or (judged temp_near_zero and [judged several_hours] judged "
     "moderate_snow)"},
    // And against or.
    {"なだれ", "積雪の深さ65cm以上あり甲山(アメダス)の最高気温11℃以上又はかなりの降雨",
     "snow_depth >= 65 cm and ([at 甲山(アメダス)] max_temp >= 11 ℃ or judged considerable_rain)"},
    {"なだれ", "積雪が75cm以上で最高気温が6℃以上になるか,日降水量22mm以上の降雨がある場合",
     "snow_depth >= 75 cm and (max_temp >= 6 ℃ or rain_24h >= 22 mm)"},
    {"融雪", "積雪地域の日平均気温が8℃以上、かつ、日平均風速4m/s以上か日降水量が25mm以上",
     "[at 積雪地域] mean_temp >= 8 ℃ and (daily_mean_wind_speed >= 4 m/s or rain_24h >= 25 mm)"},
    {"低温", "最低気温が-9℃以下、又は-6℃以下で平均風速4m/s以上のとき",
     "min_temp <= -9 ℃ or (min_temp <= -6 ℃ and wind_speed >= 4 m/s)"},
    {"低温", "最低気温が-9℃以下のとき(ただし前日の最高気温が-2℃以下、又は1℃以下が3日以上継続)",
     "min_temp <= -9 ℃ and (previous_max_temp <= -2 ℃ or [for 3 days] previous_max_temp <= 1 ℃)"},
    {"なだれ", "日平均気温6℃以上、又は昇温率(+4℃/日)が大きいとき(ただし、1℃以上)",
     "mean_temp >= 6 ℃ or ([note 昇温率+4℃/日] judged rapid_warming and mean_temp >= 1 ℃)"},
    {"なだれ", "降雪の深さ(24時間)35cm以上、又は積雪深1.1m以上で日平均気温4℃以上",
     "snowfall_24h >= 35 cm or (snow_depth >= 110 cm and mean_temp >= 4 ℃)"},
    {"乾燥", "1)最小湿度33%及び実効湿度62% 2)最小湿度22%",
     "(min_humidity <= 33 % and effective_humidity <= 62 %) or min_humidity <= 22 %"},
    {"なだれ", "積雪が45cm以上の時、25cm以上の降雪があるか、最高気温が7℃以上",
     "snow_depth >= 45 cm and (snowfall >= 25 cm or max_temp >= 7 ℃)"},
    {"大雨/雨量基準", "1時間雨量45mm ただし総雨量120mm以上",
     "rain_1h >= 45 mm and total_rain >= 120 mm"},
    // Ranges, bands and signs.
    {"低温", "平均気温が平年値を3℃以上下回る", "mean_temp_anomaly <= -3 ℃"},
    {"低温", "最低気温の平年差が-7℃以下", "min_temp_anomaly <= -7 ℃"},
    {"着氷", "(船体着氷)気温-7℃から-3℃の間", "[note 船体着氷] (temp >= -7 ℃ and temp <= -3 ℃)"},
    {"着雪", "大雪警報・注意報の条件下で、気温-1℃~+3℃、湿度85%以上",
     "criterion of 大雪注意報 and temp >= -1 ℃ and temp <= 3 ℃ and humidity >= 85 %"},
    {"着雪", "大雪警報の条件下で気温が−3°Cより高い場合", "criterion of 大雪警報 and temp > -3 ℃"},
    {"着雪", "気温-1℃以上2℃未満", "temp >= -1 ℃ and temp < 2 ℃"},
    {"着雪", "気温1℃くらい", "[note 1℃くらい] judged temp_near_stated"},
    {"着氷", "船体着氷:水温3℃以下 気温マイナス6度以下で風速9m/sを超える",
     "[note 船体着氷] (water_temp <= 3 ℃ and temp <= -6 ℃ and wind_speed > 9 m/s)"},
    {"低温", "最低気温氷点下0度以下", "min_temp <= 0 ℃"},
    {"低温", "最高・最低気温のいずれかが平年より3~4℃以上低い日が数日以上続くとき",
     "[judged several_days] (max_temp_anomaly <= -3~-4 ℃ or min_temp_anomaly <= -3~-4 ℃)"},
    // Durations.
    {"低温", "平年より平均気温が3℃以上低い日が4日続いた後、さらに2日以上続くとき",
     "[for 6 days] mean_temp_anomaly <= -3 ℃"},
    {"低温", "最低気温が-9℃以下、又は-6℃以下の日が数日続くとき",
     "min_temp <= -9 ℃ or [judged several_days] min_temp <= -6 ℃"},
    {"なだれ", "積雪45cm以上で日平均気温4℃以上の日が継続",
     "snow_depth >= 45 cm and [judged persists] mean_temp >= 4 ℃"},
    // Seasons.
    {"低温", "6月~8月上旬:(気温)13℃以下が10時間以上継続 11~3月:(最低気温)平年より9℃以上低い",
     "[during 6月~8月上旬] [for 10 hours] temp <= 13 ℃ or [during 11~3月] min_temp_anomaly <= -9 "
     "℃"},
    {"低温", "【夏季】最低気温14℃以下 【冬季】-6℃以下",
     "[during 夏季] min_temp <= 14 ℃ or [during 冬季] min_temp <= -6 ℃"},
    {"低温",
     "冬期:①最低気温-9℃以下 ②日平均気温-4℃以下 夏期:低温のため農作物に著しい被害が予想される場合",
     "[during 冬期] (min_temp <= -9 ℃ or mean_temp <= -4 ℃) or [during 夏期] judged cold_damage"},
    {"低温", "低温により被害が予想される場合 冬期:最低気温-11℃以下",
     "judged cold_damage or [during 冬期] min_temp <= -11 ℃"},
    {"霜", "4月5日~5月25日最低気温1℃以下", "[during 4月5日~5月25日] min_temp <= 1 ℃"},
    {"霜", "最低気温5℃以下 発表期間は原則として3月25日~5月10日",
     "[during 3月25日~5月10日] min_temp <= 5 ℃"},
    {"霜", "早霜、晩霜期におおむね最低気温1℃以下(早霜期は農作物の生育を考慮し実施する)",
     "[during 早霜、晩霜期] [note 早霜期は農作物の生育を考慮し実施する] min_temp <= about 1 ℃"},
    {"霜", "3月25日以降の晩霜", "[during 3月25日以降の晩霜] judged frost_expected"},
    // Zones and stations.
    {"大雪", "【平地】12時間降雪の深さ17cm 【山間部】12時間降雪の深さ33cm",
     "[in 平地] snowfall_12h >= 17 cm or [in 山間部] snowfall_12h >= 33 cm"},
    {"大雪/降雪の深さ", "標高600m以上 12時間降雪の深さ35cm 標高600m未満 15cm",
     "[in 標高600m以上] snowfall_12h >= 35 cm or [in 標高600m未満] snowfall_12h >= 15 cm"},
    {"暴風/平均風速", "陸上 19m/s、見本湾 22m/s、見本灘 26m/s",
     "[in 陸上] wind_speed >= 19 m/s or [in 見本湾] wind_speed >= 22 m/s or [in 見本灘] wind_speed "
     ">= 26 m/s"},
    {"大雨/雨量基準", "平坦地:R3=90 平坦地以外:R1=55",
     "[in 平坦地] rain_3h >= 90 mm or [in 平坦地以外] rain_1h >= 55 mm"},
    {"大雨/雨量基準", "24時間雨量:170mm(山地),210mm(平地)",
     "[in 山地] rain_24h >= 170 mm or [in 平地] rain_24h >= 210 mm"},
    {"着雪", "24時間降雪の深さ:平地15cm以上、山地35cm以上 気温:1℃以下",
     "([in 平地] snowfall_24h >= 15 cm or [in 山地] snowfall_24h >= 35 cm) and temp <= 1 ℃"},
    {"低温", "最低気温-13℃以下(高冷地で-19℃以下)",
     "[in 高冷地以外] min_temp <= -13 ℃ or [in 高冷地] min_temp <= -19 ℃"},
    {"低温", "冬期(最低気温):-6℃以下、見本西部は-8℃以下",
     "[during 冬期] ([in 見本西部以外] min_temp <= -6 ℃ or [in 見本西部] min_temp <= -8 ℃)"},
    {"低温", "沿岸部で最低気温が-3℃以下または内陸部-6℃以下",
     "[in 沿岸部] min_temp <= -3 ℃ or [in 内陸部] min_temp <= -6 ℃"},
    {"低温", "最低気温が甲地方気象台で-2℃以下 みほん(アメダス)で-7℃以下",
     "[at 甲地方気象台] min_temp <= -2 ℃ or [at みほん(アメダス)] min_temp <= -7 ℃"},
    {"乾燥", "最小湿度27%(甲地方気象台)で実効湿度52%",
     "[at 甲地方気象台] min_humidity <= 27 % and effective_humidity <= 52 %"},
    {"乾燥", "最小湿度27%で実効湿度52%(甲地方気象台の値)",
     "[note 甲地方気象台の値] (min_humidity <= 27 % and effective_humidity <= 52 %)"},
    {"なだれ", "見本の日平均気温4℃以上で手本(アメダス)の積雪170cm以上",
     "[at 見本] mean_temp >= 4 ℃ and [at 手本(アメダス)] snow_depth >= 170 cm"},
    {"霜", "最低気温が見本5℃以下、手本1℃以下",
     "[at 見本] min_temp <= 5 ℃ or [at 手本] min_temp <= 1 ℃"},
    {"低温", "最高気温及び最低気温が平年より5℃以上低い",
     "max_temp_anomaly <= -5 ℃ and min_temp_anomaly <= -5 ℃"},
    {"低温", "最高気温と最低気温がともに平年より5℃以上低い",
     "max_temp_anomaly <= -5 ℃ and min_temp_anomaly <= -5 ℃"},
    // Judgements.
    {"雷", "落雷等により被害が予想される場合", "judged lightning_damage"},
    {"雷", "落雷、突風、ひょう等により被害が予想される場合", "judged lightning_damage"},
    {"低温", "最低気温△3℃以下", "min_temp <= -3 ℃"},
    {"低温", "最低気温が▲3℃以下", "min_temp <= -3 ℃"},
    {"暴風", "平均風速二十メートル", "wind_speed >= 20 m/s"},
    {"融雪", "融雪により災害が発生するおそれがある場合。", "judged snowmelt_damage"},
    {"着雪", "著しい着氷(雪)で被害が予想される場合", "judged accretion_damage"},
    {"乾燥", "降雨雪の場合を除き、実効湿度68%で風速9m/s以上",
     "judged no_precipitation and effective_humidity <= 68 % and wind_speed >= 9 m/s"},
    // As towns retype them: preambles and endings.
    {"強風",
     "強風により被害が予想される場合。具体的には次の条件に該当する場合。平均風速が陸上で13m/"
     "s、海上で16m/s以上と予想される場合。",
     "[in 陸上] wind_speed >= 13 m/s or [in 海上] wind_speed >= 16 m/s"},
    {"暴風", "平均風速が22m/s以上で、重大な災害が起こるおそれがあると予想される場合",
     "wind_speed >= 22 m/s and judged damage_expected"},
    {"大雪",
     "大雪によって災害が起こるおそれがあると予想される場合で、具体的には12時間の降雪の深さが15cm以"
     "上になると予想される場合",
     "snowfall_12h >= 15 cm"},
    {"濃霧",
     "濃霧のため交通機関等に著しい支障が生じるおそれがある場合 "
     "視程が150m以下になると予想されるときに発表されます。",
     "visibility <= 150 m"},
    {"乾燥",
     "空気が乾燥し火災の危険が大きいと予想される場合("
     "最小湿度45パーセント以下で、実効湿度65パーセント以下)",
     "min_humidity <= 45 % and effective_humidity <= 65 %"},
    {"波浪", "寄せ波で漁船に被害が出る場合。具体的には波の高さ3m以上",
     "[note 寄せ波で漁船に被害が出る場合。] wave_height >= 3 m"},
    {"霜",
     "早霜、晩霜等により農作物に被害が予想される場合。具体的には4月10日以降、最低気温が2度以下",
     "[during 4月10日以降] min_temp <= 2 ℃"},
    {"大雨", "区域内の市町村で別表1の基準に到達することが予想される場合",
     "[note 別表1] judged separate_table_reached"},
    {"強風", "平均風速11m/s以上で、主として強風による被害が懸念される場合",
     "wind_speed >= 11 m/s and judged damage_expected"},
    {"強風", "強風による被害が見込まれるとき。目安は平均風速11m/s以上", "wind_speed >= 11 m/s"},
    {"強風", "平均風速11m/s以上の風が見込まれるとき、気象台が発表します。", "wind_speed >= 11 m/s"},
    {"波浪", "有義波高が4m以上に達するものと予想される場合", "wave_height >= 4 m"},
    {"波浪", "有義波高が4m以上になりそうなとき", "wave_height >= 4 m"},
    {"大雪", "12時間で35cm以上の雪が降ると予想される場合", "snowfall_12h >= 35 cm"},
    {"濃霧", "濃霧で見通しが150m以下になるとき", "visibility <= 150 m"},
    // Their units, periods and places.
    {"暴風", "平均風速22メートル以上", "wind_speed >= 22 m/s"},
    {"暴風", "最大風速が21m以上", "wind_speed >= 21 m/s"},
    {"暴風", "平均風速が17m/s(見本19m/s)以上",
     "[at 見本以外] wind_speed >= 17 m/s or [at 見本] wind_speed >= 19 m/s"},
    {"強風", "14m/s(手本は17m/s)",
     "[at 手本以外] wind_speed >= 14 m/s or [at 手本] wind_speed >= 17 m/s"},
    {"強風", "陸上及び見本湾14m/s以上、そのほかの海上16m/s以上",
     "[in 陸上及び見本湾] wind_speed >= 14 m/s or [in そのほかの海上] wind_speed >= 16 m/s"},
    {"強風", "陸上12m/s、海上15m/sを超える",
     "[in 陸上] wind_speed > 12 m/s or [in 海上] wind_speed > 15 m/s"},
    {"暴風", "陸上20m/s 海上25m/s(見本湾は22m/s)",
     "[in 陸上] wind_speed >= 20 m/s or [in 海上(見本湾を除く)] wind_speed >= 25 m/s or [in "
     "見本湾] wind_speed >= 22 m/s"},
    {"風雪", "雪を伴い、陸上13m/s、海上16m/s以上",
     "snowing and ([in 陸上] wind_speed >= 13 m/s or [in 海上] wind_speed >= 16 m/s)"},
    {"風雪", "陸上13m/s 海上16m/s(雪を伴う)",
     "([in 陸上] wind_speed >= 13 m/s or [in 海上] wind_speed >= 16 m/s) and snowing"},
    {"風雪", "平均風速 陸上13m/s 雪を伴う 海上16m/s 雪を伴う",
     "[in 陸上] (wind_speed >= 13 m/s and snowing) or [in 海上] (wind_speed >= 16 m/s and "
     "snowing)"},
    {"大雪", "平地は6時間に20センチの降雪、山間部は12時間に35センチの降雪が予想されるとき",
     "[in 平地] snowfall_6h >= 20 cm or [in 山間部] snowfall_12h >= 35 cm"},
    {"大雪", "降雪の深さが12時間で25cm以上", "snowfall_12h >= 25 cm"},
    {"大雪/降雪の深さ", "25cm(12時間)", "snowfall_12h >= 25 cm"},
    {"高潮", "潮位:TP上 見本港 2.1m", "[at 見本港] tide_level >= 2.1 m"},
    {"高潮", "潮位が標高2m以上", "tide_level >= 2 m"},
    {"大雪", "雪が12時間で20センチ以上降ると予想されるとき", "snowfall_12h >= 20 cm"},
    {"風雪", "降雪があり、12メートル以上の風が予想されるとき", "snowing and wind_speed >= 12 m/s"},
    {"濃霧", "濃霧により視程が150メートル以下になる見込みのとき", "visibility <= 150 m"},
    {"波浪", "【有義波高】見本灘5メートル以上 手本湾2.5メートル以上",
     "[in 見本灘] wave_height >= 5 m or [in 手本湾] wave_height >= 2.5 m"},
    {"大雪", "6時間降雪の深さが平地25cm以上、山沿いでは12時間に45cm以上",
     "[in 平地] snowfall_6h >= 25 cm or [in 山沿い] snowfall_12h >= 45 cm"},
    {"暴風", "屋根が飛ぶなどの被害が出ます。平均風速21m/s以上",
     "[note 屋根が飛ぶなどの被害が出ます。] wind_speed >= 21 m/s"},
    {"大雨", "1時間雨量55ミリ以上かつ総雨量120ミリ以上 3時間雨量95ミリ以上",
     "(rain_1h >= 55 mm and total_rain >= 120 mm) or rain_3h >= 95 mm"},
    // The elements of 大雨 and 洪水, in one cell.
    {"大雨/土壌雨量指数基準", "土壌雨量指数基準 131", "soil_water_index >= 131"},
    {"大雨", "(土砂災害)土壌雨量指数が140以上になると予想される場合", "soil_water_index >= 140"},
    {"大雨", "(浸水害)表面雨量指数基準 14 (土砂災害)土壌雨量指数基準 125",
     "surface_rain_index >= 14 or soil_water_index >= 125"},
    {"大雨", "雨量基準 平坦地:R1=45 平坦地以外:R1=55 土壌雨量指数110",
     "[in 平坦地] rain_1h >= 45 mm or [in 平坦地以外] rain_1h >= 55 mm or soil_water_index >= 110"},
    {"大雨", "次のいずれかになると予想される場合。1時間に35mm以上、3時間に65mm以上",
     "rain_1h >= 35 mm or rain_3h >= 65 mm"},
    {"洪水", "流域雨量指数 見本川流域 17", "[on 見本川] runoff_index >= 17"},
    {"洪水", "見本川流域の流域雨量指数基準7.5以上", "[on 見本川] runoff_index >= 7.5"},
    {"洪水", "流域雨量指数基準 甲川流域=17 複合基準 甲川流域=(6, 14) 指定河川洪水予報による基準 -",
     "[on 甲川] runoff_index >= 17 or [on 甲川] (surface_rain_index >= 6 and runoff_index >= 14)"},
    {"大雨", "1時間雨量が35mm以上か、3時間雨量が55mm以上", "rain_1h >= 35 mm or rain_3h >= 55 mm"},
    {"洪水", "【流域雨量指数基準】甲川流域=18 【複合基準】甲川流域=(7,16)",
     "[on 甲川] runoff_index >= 18 or [on 甲川] (surface_rain_index >= 7 and runoff_index >= 16)"},
};

} // namespace kijun::test
