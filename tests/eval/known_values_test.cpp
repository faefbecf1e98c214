#include "kijun/eval/form.h"
#include "kijun/read/weather/input.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Sheet sheet_with(std::string_view rows) {
    return read_sheet(small_sheet(rows));
}

} // namespace

TEST_CASE("periods bound each other", "[eval]") {
    const Sheet snow = sheet_with("警報|大雪|降雪の深さ|12時間降雪の深さ40cm");
    CHECK(answer(snow, "大雪警報", "snowfall_6h=45") == "met");
    CHECK(answer(snow, "大雪警報", "snowfall_6h=39") == "unknown: snowfall_12h");
    CHECK(answer(snow, "大雪警報", "snowfall_24h=15") == "not_met");
    CHECK(answer(snow, "大雪警報", "snowfall_24h=40") == "unknown: snowfall_12h");
    CHECK(answer(snow, "大雪警報", "snowfall_3h=1 snowfall_6h=40 snowfall_48h=90") == "met");
    CHECK(answer(snow, "大雪警報", "snowfall_24h=39 snowfall_48h=90") == "not_met");
    CHECK(answer(snow, "大雪警報", "rain_1h=99 snowfall=99") == "unknown: snowfall_12h");
    CHECK_THROWS_WITH(answer(snow, "大雪警報", "snowfall_6h=45 snowfall_24h=15"),
                      has("snowfall_6h 45 cm contradicts snowfall_24h 15 cm"));

    const Sheet melt = stored_sheet(samples(), "例示村");
    CHECK(answer(melt, "融雪注意報", "rain_1h=60") == "met");
    CHECK(answer(melt, "融雪注意報", "rain_48h=30 snowmelt=29") == "not_met");
    CHECK_THROWS_WITH(answer(melt, "融雪注意報", "rain_1h=60 rain_plus_snowmelt_24h=50"),
                      has("disagrees with its parts"));
}

TEST_CASE("a forecast's 最大風速 is the wind at the place, and a storm's", "[eval]") {
    const Sheet sheet = stored_sheet(samples(), "見本町");
    CHECK(answer(sheet, "暴風警報 陸上", "最大風速=25") == "met");
    CHECK(answer(sheet, "暴風警報 陸上", "予想される最大風速=19メートル") == "not_met");
    CHECK(answer(sheet, "暴風特別警報", "最大風速=55 storm_brings_wind=yes") == "met");
    CHECK(answer(sheet, "暴風警報 陸上", "max_wind_speed=55") == "unknown: wind_speed");
    CHECK(answer(sheet, "暴風警報 陸上", "最大瞬間風速=55") == "unknown: wind_speed");
    for (const char* words : {"最大風速=55 平均風速=10", "平均風速=10 最大風速=55"}) {
        CHECK(question(words).values == Values{{"max_wind_speed", 55}, {"wind_speed", 10}});
    }
    CHECK_THROWS_WITH(question("最大風速=20 最大風速=30"), has("given twice"));
    CHECK_THROWS_WITH(question("最大瞬間風速=強い"), has("needs a number"));
}

TEST_CASE("the other words of a forecast give their quantities", "[eval]") {
    for (const auto& [word, input] : {std::pair{"波の高さ", "wave_height"},
                                      {"予想最高気温", "max_temp"},
                                      {"朝の最低気温", "min_temp"},
                                      {"24時間予想降雪量", "snowfall_24h"},
                                      {"予想される1時間降水量", "rain_1h"},
                                      {"最大3時間降水量", "rain_3h"},
                                      {"降雪量", "snowfall"},
                                      {"雨量", "rain"},
                                      {"最高潮位", "tide_level"},
                                      {"最深積雪", "snow_depth"}}) {
        const Question asked = question(std::string(word) + "=3");
        CHECK(asked.values == Values{{input, 3}});
        CHECK(asked.words.at(0).word == word);
    }
    CHECK(question("最大波高=9 降水確率=90%").values.empty());
    CHECK(question("平均風速=9").words.empty());
}

TEST_CASE("every input can be typed as the Japanese answer names it", "[eval]") {
    for (const Quantity& input : form_of_any_sheet().inputs) {
        CHECK(parse_input_column(input.japanese).input.name == input.name);
    }
}

TEST_CASE("the form offers only what can matter", "[eval]") {
    Sheet sheet =
        sheet_with("警報|暴風|平均風速|陸上|20m/s\n|||海上|\n"
                   "注意報|低温|甲地方:最低気温-8℃以下の日が数日続くとき 乙地方:最低気温-4℃以下\n"
                   "|なだれ|丙山(アメダス)の最高気温10℃以上");
    CHECK(useful_form_of(sheet).zones == std::vector<std::string>{"甲地方", "乙地方"});
    CHECK(useful_form_of(sheet).stations.empty());
    sheet.primary_division = "乙地方";
    const Form form = useful_form_of(sheet);
    CHECK(form.zones.empty());
    CHECK(std::ranges::count(form.inputs, "min_temp", &Quantity::name) == 1);
    CHECK(std::ranges::count(form.inputs, "several_days", &Quantity::name) == 0);

    Sheet listing = sheet_with("警報|大雪|降雪の深さ|平地|12時間降雪の深さ25cm\n"
                               "|||山沿い|12時間降雪の深さ30cm\n"
                               "注意報|低温|甲通り、乙通り中部、乙通り北部の平地:最低気温-8℃以下");
    listing.primary_division = "甲通り";
    CHECK(useful_form_of(listing).zones ==
          std::vector<std::string>{"平地", "山沿い", "甲通りの平地"});

    const Form town = useful_form_of(stored_sheet(samples(), "見本町"));
    CHECK(std::ranges::count(town.zones, "山地") == 1);
    CHECK(std::ranges::count(town.zones, "海上") == 1);
    CHECK(town.seasons == std::vector<std::string>{"晩霜期"});
}
