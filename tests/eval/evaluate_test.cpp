#include "kijun/eval/evaluate.h"

#include "kijun/eval/outlook.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

using namespace kijun;
using namespace kijun::test;

namespace {

Sheet sheet_of(std::string_view rows) {
    return read_sheet(small_sheet(rows));
}

Sheet sample(std::string_view area) {
    return stored_sheet(samples(), area);
}

std::string obstacle_of(const Sheet& sheet, std::size_t row) {
    return evaluate(sheet, question("temp=0")).results.at(row).gaps.obstacles.at(0).english();
}

} // namespace

TEST_CASE("a result is unknown only where what is missing could change it", "[eval]") {
    const Sheet sheet = sample("見本町");
    CHECK(answer(sheet, "暴風雪警報 陸上", "") == "unknown: wind_speed snowing");
    CHECK(answer(sheet, "暴風雪警報 陸上", "wind_speed=20") == "unknown: snowing");
    CHECK(answer(sheet, "暴風雪警報 陸上", "wind_speed=19.9") == "not_met");
    CHECK(answer(sheet, "暴風雪警報 陸上", "snowing=no") == "not_met");
    CHECK(answer(sheet, "暴風雪警報 陸上", "wind_speed=20 snowing=yes") == "met");
    CHECK(answer(sheet, "なだれ注意報", "snow_depth=60 max_temp=8") == "met");
    CHECK(answer(sheet, "なだれ注意報", "snow_depth=60 max_temp=7") ==
          "unknown: considerable_rain");
    CHECK(answer(sheet, "なだれ注意報", "considerable_rain=yes") == "unknown: snow_depth");
    CHECK(answer(sheet, "濃霧注意報 陸上", "") == "unknown: visibility");
    CHECK(answer(sheet, "融雪注意報", "") == "no_criterion");
    CHECK(answer(sheet, "大雪注意報 平地", "snowfall_24h=99") == "unknown: snowfall_12h");
}

TEST_CASE("a zone leaves out the rows that exclude it", "[eval]") {
    const Sheet town = sample("見本町");
    CHECK(answer(town, "暴風警報 陸上", "wind_speed=30 zone=山地") == "met");
    CHECK(answer(town, "暴風警報 海上", "zone=山地") == "absent");
    CHECK(answer(town, "大雪警報 平地", "zone=山地") == "absent");
    CHECK(answer(town, "大雪警報 山地", "zone=陸上") != "absent");
    CHECK(answer(town, "大雪警報 山地", "zone=海上") == "absent");
    CHECK(answer(town, "波浪警報", "zone=山地") != "absent");
    CHECK(answer(town, "大雪警報 山地", "zone=平地 zone=海上") == "absent");
    CHECK(answer(town, "暴風警報 海上", "zone=平地 zone=海上") != "absent");
    CHECK(answer(town, "大雪警報 山地", "zone=陸上 zone=海上") != "absent");

    const Sheet bay = sample("模擬町");
    CHECK(answer(bay, "波浪警報 模擬湾", "zone=海上") != "absent");
    CHECK(answer(bay, "波浪警報 模擬湾を除く地域", "zone=海上") != "absent");
    CHECK(answer(bay, "波浪警報 模擬湾を除く地域", "zone=模擬湾") == "absent");
    CHECK(answer(bay, "波浪警報 模擬湾", "zone=模擬湾を除く地域") == "absent");
    CHECK(answer(bay, "暴風警報 陸上", "zone=模擬湾") == "absent");
    CHECK(answer(bay, "波浪警報 模擬湾を除く地域", "zone=陸上") == "absent");
}

TEST_CASE("branches for zones give what they agree on", "[eval]") {
    const Sheet sheet = sample("見本町");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=30") == "met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=14") == "not_met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=20") == "unknown: zone");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=20 zone=陸上") == "unknown: zone");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=20 zone=平地") == "met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=20 zone=山地") == "not_met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_24h=99 zone=海上") == "not_met");
    CHECK(answer(sheet, "着雪注意報", "snowfall_24h=30") == "unknown: temp");

    CHECK(answer(sheet, "低温注意報", "min_temp=-5") == "met");
    CHECK(answer(sheet, "低温注意報", "min_temp=-5 zone=平地") == "met");
    CHECK(answer(sheet, "低温注意報", "min_temp=-5 zone=山地") == "not_met");
}

TEST_CASE("a branch for the area's own division is taken", "[eval]") {
    Sheet sheet = sheet_of("注意報|低温|甲地方:最低気温-8℃以下 乙地方:最低気温-4℃以下");
    CHECK(answer(sheet, "低温注意報", "min_temp=-5") == "unknown: zone");
    sheet.primary_division = "乙地方";
    CHECK(answer(sheet, "低温注意報", "min_temp=-5") == "met");
    CHECK(answer(sheet, "低温注意報", "min_temp=-5 zone=甲地方") == "not_met");
}

TEST_CASE("named seasons are inputs, and the day places dated ones", "[eval]") {
    const Sheet town = sample("見本町");
    CHECK(answer(town, "霜注意報", "min_temp=3") == "unknown: season");
    CHECK(answer(town, "霜注意報", "min_temp=4") == "not_met");
    CHECK(answer(town, "霜注意報", "min_temp=3 season=遅霜期") == "met");
    CHECK(answer(town, "霜注意報", "min_temp=3 season=冬期") == "not_met");
    CHECK(answer(town, "霜注意報", "min_temp=3 season=none") == "not_met");
    CHECK(answer(town, "霜注意報", "min_temp=3 season=晩霜期:4/1-7/1") == "met");
    CHECK(answer(town, "霜注意報", "min_temp=3 season=晩霜期:4/1-6/30") == "not_met");

    const Sheet dated = sample("模擬町");
    CHECK(answer(dated, "霜注意報", "min_temp=4 at=2027-03-31") == "not_met");
    CHECK(answer(dated, "霜注意報", "min_temp=4 at=2027-04-01") == "met");
    CHECK(answer(dated, "霜注意報", "min_temp=4 at=2027-05-20 season=冬期") == "met");
    CHECK(answer(dated, "霜注意報", "min_temp=4 at=2027-05-21") == "not_met");

    const Sheet wrapped = sample("例示村");
    CHECK(answer(wrapped, "低温注意報", "min_temp_anomaly=-7 at=2027-01-15") == "met");
    CHECK(answer(wrapped, "低温注意報", "min_temp_anomaly=-7 at=2027-03-31") == "met");
    CHECK(answer(wrapped, "低温注意報", "min_temp_anomaly=-7 at=2027-04-01") ==
          "unknown: mean_temp_anomaly lasts_3_days");

    const Sheet open = sheet_of("注意報|霜|11月10日までの早霜 3月20日からの遅霜 最低気温3℃以下");
    CHECK(answer(open, "霜注意報", "min_temp=0 at=2026-11-10") == "unknown: season");
    CHECK(answer(open, "霜注意報", "min_temp=0 at=2026-11-10 season=早霜期") == "met");
    CHECK(answer(open, "霜注意報", "min_temp=0 at=2026-11-11 season=早霜期") == "not_met");
    CHECK(answer(open, "霜注意報", "min_temp=0 at=2027-03-19") == "not_met");
}

TEST_CASE("the inside of a band and a duration are asked for", "[eval]") {
    const Sheet sheet = sample("試験市");
    const std::string rest = "season=夏期 max_temp_anomaly=0 min_temp_anomaly=0 mean_temp_anomaly=";
    CHECK(answer(sheet, "低温注意報", rest + "-2.9") == "not_met");
    CHECK(answer(sheet, "低温注意報", rest + "-4") == "unknown: several_days");
    CHECK(answer(sheet, "低温注意報", rest + "-4 several_days=yes") == "met");
    CHECK(answer(sheet, "低温注意報", rest + "-3 several_days=yes") ==
          "unknown: mean_temp_anomaly_is_enough");
    const std::string judged = " several_days=yes mean_temp_anomaly_is_enough=";
    CHECK(answer(sheet, "低温注意報", rest + "-3.9" + judged + "yes") == "met");
    CHECK(answer(sheet, "低温注意報", rest + "-3.9" + judged + "no") == "not_met");
    CHECK(answer(sheet, "低温注意報", rest + "-2" + judged + "yes") == "not_met");
    CHECK(answer(sheet, "低温注意報", rest + "-4" + judged + "no") == "met");
    CHECK(answer(sample("例示村"), "低温注意報", "mean_temp_anomaly=-4 lasts_3_days=yes") == "met");
}

TEST_CASE("a sum comes from its parts", "[eval]") {
    const Sheet sheet = sample("例示村");
    CHECK(answer(sheet, "融雪注意報", "") == "unknown: rain_plus_snowmelt_24h");
    CHECK(answer(sheet, "融雪注意報", "rain_24h=59") == "unknown: snowmelt");
    CHECK(answer(sheet, "融雪注意報", "rain_24h=60") == "met");
    CHECK(answer(sheet, "融雪注意報", "rain_24h=59.9 snowmelt=0.1") == "met");
    CHECK(answer(sheet, "融雪注意報", "rain_24h=59.8 snowmelt=0.1") == "not_met");
    CHECK(answer(sheet, "融雪注意報", "rain_plus_snowmelt_24h=59 rain_24h=9") == "not_met");
    CHECK_THROWS_WITH(answer(sheet, "融雪注意報", "rain_plus_snowmelt_24h=9 rain_24h=70"),
                      has("disagrees with its parts"));
}

TEST_CASE("a reference goes zone by zone", "[eval]") {
    const Sheet sheet = sample("試験市");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_12h=25") == "met");
    CHECK(answer(sheet, "着雪注意報", "temp=-3 snowfall_12h=25") == "not_met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_12h=20") == "unknown: zone");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_12h=20 zone=平地") == "met");
    CHECK(answer(sheet, "着雪注意報", "temp=0 snowfall_12h=20 zone=山沿い") == "not_met");

    const Sheet zoned = sheet_of("注意報|大雪|降雪の深さ|平地|12時間降雪の深さ10cm\n"
                                 "|||山地|12時間降雪の深さ20cm\n"
                                 "|着雪||平地|大雪注意報の条件下で気温が-2℃より高い場合\n"
                                 "|||山地|大雪注意報の条件下で気温が-1℃より高い場合");
    CHECK(answer(zoned, "着雪注意報 平地", "temp=0 snowfall_12h=15") == "met");
    CHECK(answer(zoned, "着雪注意報 山地", "temp=0 snowfall_12h=15") == "not_met");
    CHECK(answer(zoned, "着雪注意報 山地", "temp=0 snowfall_12h=15 zone=平地 zone=山地") ==
          "not_met");
}

TEST_CASE("what no input can settle is unknown, and says why", "[eval]") {
    const Sheet unparsed = sheet_of("注意報|低温|ねこが丸くなるとき");
    CHECK(answer(unparsed, "低温注意報", "min_temp=-30") == "unknown");
    CHECK_THAT(obstacle_of(unparsed, 0), has("is unparsed"));

    const Sheet dangling = sheet_of("注意報|着雪|大雪注意報の条件下で気温が-2℃より高い場合");
    CHECK_THAT(obstacle_of(dangling, 0), has("no rule for 大雪注意報"));
    CHECK(answer(dangling, "着雪注意報", "temp=-5") == "not_met");

    const Sheet cycle = sheet_of("注意報|強風|風雪注意報の条件下で気温が-2℃より高い場合\n"
                                 "|風雪|強風注意報の条件下で気温が-2℃より高い場合");
    CHECK(answer(cycle, "強風注意報", "temp=0") == "unknown");
    CHECK_THAT(obstacle_of(cycle, 0), has("cycle: 強風注意報 → 風雪注意報 → 強風注意報"));
}

TEST_CASE("a legacy sheet is evaluated river by river", "[eval]") {
    const Sheet sheet = stored_sheet(samples(), "見本町", {2025, 6, 1});
    const std::string_view runoff = "洪水警報 流域雨量指数基準";
    CHECK(answer(sheet, runoff, "runoff_index=18.4") == "met");
    CHECK(answer(sheet, runoff, "runoff_index=8.9") == "not_met");
    CHECK(answer(sheet, runoff, "runoff_index=9") == "unknown: river");
    CHECK(answer(sheet, runoff, "runoff_index=9 river=手本川流域") == "met");
    CHECK(answer(sheet, runoff, "runoff_index=18.3 river=見本川") == "not_met");
    const std::string_view pair = "洪水警報 複合基準";
    CHECK(answer(sheet, pair, "runoff_index=16.5 surface_rain_index=9 river=見本川") == "met");
    CHECK(answer(sheet, pair, "runoff_index=16.5 surface_rain_index=8 river=見本川") == "not_met");
    CHECK(answer(sheet, pair, "runoff_index=99 surface_rain_index=99 river=手本川") == "not_met");
    CHECK(answer(sheet, "大雨警報 土壌雨量指数基準", "soil_water_index=142") == "met");
    CHECK(answer(sheet, "高潮警報", "tide_level=1.9") == "met");
    CHECK(answer(sheet, "記録的短時間大雨情報", "rain_1h=109.5") == "not_met");
    CHECK_THROWS_WITH(answer(sheet, runoff, "river=天の川"), has("its rivers are 見本川, 手本川"));
}

TEST_CASE("a station takes the value that a footnote gives it", "[eval]") {
    const Sheet sheet = sheet_of("注意報|強風|平均風速|12m/s*1\n"
                                 "*1 甲岬(アメダス)の観測値は17m/sを目安とする。");
    CHECK(answer(sheet, "強風注意報", "wind_speed=15") == "met");
    CHECK(answer(sheet, "強風注意報", "wind_speed=15 station=甲岬") == "not_met");
    CHECK(answer(sheet, "強風注意報", "wind_speed=17 station=甲岬") == "met");
    const Evaluation other = evaluate(sheet, question("wind_speed=15 station=乙"));
    CHECK(answer(other, "強風注意報") == "met");
    CHECK_THAT(other.warnings.at(0).english(), has("no value of its own for the station 乙"));
}

TEST_CASE("names that the area lacks are refused or warned of", "[eval]") {
    const Sheet sheet = sample("試験市");
    CHECK_THROWS_WITH(evaluate(sheet, question("zone=月面")), has("its zones are 平地, 山沿い"));
    CHECK_THROWS_WITH(evaluate(sheet, question("season=梅雨")), has("夏期, 冬期, 早霜期, 晩霜期"));
    CHECK(evaluate(sheet, question("zone=陸上")).warnings.empty());
    CHECK(evaluate(sheet, question("zone=海上")).warnings.size() == 1);
    CHECK(evaluate(sample("模擬町"), question("zone=海上")).warnings.empty());
    const Evaluation hills = evaluate(sheet, question("zone=山地 snowfall=30"));
    CHECK(answer(hills, "大雪警報 平地") == "absent");
    CHECK(answer(hills, "大雪警報 山沿い") == "unknown: snowfall_12h");
    REQUIRE(hills.warnings.size() == 2);
    CHECK_THAT(hills.warnings[0].english(), has("no zone '山地'"));
    CHECK_THAT(hills.warnings[1].english(), has("they read snowfall_12h, snowfall_24h"));
}

TEST_CASE("the next threshold is the mildest that numbers alone keep away", "[eval]") {
    const Evaluation evaluation =
        evaluate(sample("見本町"), question("wind_speed=14 snowing=no min_temp=5 season=冬期"));
    std::vector<std::string> labels;
    for (const Result* result : next_thresholds(evaluation)) {
        labels.push_back(result->criterion.label());
    }
    CHECK(labels == std::vector<std::string>{"暴風警報 平均風速 陸上", "強風注意報 平均風速 海上",
                                             "低温注意報"});
}
