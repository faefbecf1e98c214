#include "kijun/base/strings.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <regex>

using namespace kijun;
using namespace kijun::test;

namespace {

/// Checks that the text and the JSON's notes both say it.
void check_says(const Workspace& workspace, std::vector<std::string> command,
                const std::string& words) {
    CHECK_THAT(workspace.run(command).out, has(words));
    command.insert(command.end(), {"--format", "json"});
    CHECK_THAT(workspace.run(command).json().at("notes").dump(), has(words));
}

} // namespace

TEST_CASE("the answer says how words were taken, and which bound it used", "[eval][cli]") {
    const auto says = [](const std::string& input, const std::string& words) {
        check_says(samples(), {"eval", "見本町", input, "--at", "2026-07-01"}, words);
    };
    says("最大風速=25", "taken as wind_speed (平均風速), and as a storm's max_wind_speed");
    says("最大瞬間風速=35", "最大瞬間風速 is not used");
    says("max_wind_speed=35", "max_wind_speed is a storm's");
    says("波の高さ=6", "波の高さ is taken as wave_height");
    says("降雪量=30", "降雪量 names no period");
    says("snowfall_6h=45", "snowfall_12h is at least 45 cm, since snowfall_6h is 45 cm");
    says("snowfall_24h=5", "snowfall_12h is at most 5 cm, since snowfall_24h is 5 cm");
    says("water_temp=5", "no rule of 見本町 reads water_temp");
    says("1時間雨量=80", "Rainfall alone does not judge 大雨, 土砂災害");
    check_says(samples(), {"eval", "模擬町", "wave_height=9", "--zone", "陸上"},
               "Not used: wave_height");
}

TEST_CASE("none reached never reads as safe", "[eval][cli]") {
    const std::string text = samples().run({"eval", "例示村", "1時間雨量=50"}).out;
    CHECK_THAT(text, has("This does not mean that it is safe"));
    CHECK_THAT(samples().run({"eval", "例示村", "1時間雨量=50", "--explain"}).out,
               has("each 1 km cell's surface_rain_index, runoff_index"));

    const Json json = samples().run({"eval", "例示村", "1時間雨量=50", "--format", "json"}).json();
    std::size_t unknown = 0;
    for (const Json& result : json.at("results")) {
        if (result.at("result") == "unknown") {
            ++unknown;
            CHECK_THAT(json.at("not_judged").dump(), has(result.at("warning").dump()));
            CHECK_FALSE(contains(result.at("short_reason").get<std::string>(), "--"));
        }
    }
    CHECK(json.at("summary").at("unknown") == unknown);
    CHECK_THAT(json.at("summary").dump(), has("does not mean that it is safe"));
}

TEST_CASE("a note on the whole sheet comes with every answer", "[eval][replay][cli]") {
    const Workspace workspace;
    workspace.import_text(
        small_sheet("注意報|強風|平均風速|12m/s\n※ 当分の間、暫定基準で運用します。"));
    check_says(workspace, {"eval", "小型町", "wind_speed=1"}, "暫定基準");
    check_says(workspace, {"replay", "小型町", "samples/observations/plain.csv"}, "暫定基準");
    CHECK_THAT(workspace.run({"eval", "小型町", "--format", "csv"}).err, has("暫定基準"));
    const std::string table = workspace.write("t.csv", "area,最大風速\n小型町,13\n");
    CHECK_THAT(workspace.run({"eval", "--input", table}).out, has("暫定基準"));
}

TEST_CASE("a replay states what it assumed", "[replay][cli]") {
    const Workspace workspace;
    workspace.import_text(
        small_sheet("注意報|なだれ|降雪の深さ40cm以上\n|霜|晩霜期 最低気温3℃以下\n"
                    "|低温|冬期:最低気温-4℃以下"));
    const std::string days =
        workspace.write("d.csv", "date,降雪量合計,最低気温\n2026-01-05,45,-9\n");
    check_says(workspace, {"replay", "小型町", days}, "no period for snowfall: the 24-hour total");
    CHECK(workspace.run({"replay", "小型町", days, "--season", "晩霜期"}).status == 1);
    const std::string means = workspace.write("w.csv", "年月日,平均風速(m/s)\n2026/1/5,9\n");
    check_says(workspace, {"replay", "小型町", means}, "A day's 平均風速 is not");
    const Run dated = workspace.run({"replay", "小型町", days, "--season", "晩霜期=4/1~5/31"});
    CHECK_THAT(dated.out, has("Never reached: 霜注意報\n"));
    CHECK_THAT(dated.out, has("needs --season 冬期=M/D~M/D"));
}

TEST_CASE("real winters reach a なだれ rule without a period", "[replay][cli][real]") {
    SKIP_WITHOUT_SHARED();
    const Json json = real_sheets()
                          .run({"replay", "三次市", "../shared/data/obanazawa-daily-winters.csv",
                                "--format", "json"})
                          .json();
    CHECK_THAT(json.at("spans").dump(), has("なだれ注意報"));
    CHECK_THAT(json.at("notes").dump(), has("24-hour total"));
}

TEST_CASE("in Japanese no English is left but what one types", "[eval][replay][cli]") {
    const std::regex typed(R"(--[a-z]+|`[^`]*`|hPa|GRIB)");
    const std::regex english("[A-Za-z_]{3,}");
    const std::string files = "samples/observations/";
    const Scratch scratch;
    for (std::vector<std::string> command : std::vector<std::vector<std::string>>{
             {"eval", "見本町"},
             {"eval", "見本町", "最大風速=22", "snowfall_6h=12", "temp=0", "rain_1h=9"},
             {"eval", "試験市", "min_temp=-8", "mean_temp_anomaly=-3.5", "--season", "none"},
             {"eval", "試験市", "--explain", "--zone", "平地"},
             {"eval", "模擬町", "tide_level=2.3", "--lead-time", "10"},
             {"eval", "見本町", "--grid", files + "grid.csv"},
             {"eval", "見本町", "--grid", files + "grid.csv", "--explain"},
             {"eval", "--input", scratch.write("t.csv", "市町村,平均風速\n見本町,21\n例示村,12\n")},
             {"eval", "架空県", "--grid", files + "soil.grib2"},
             {"sites", files + "sites.csv"},
             {"eval", "見本町", "humidity=140"},
             {"replay", "見本町", files + "hourly.csv", "--season", "晩霜期=4/1~5/31"},
             {"replay", "例示村", files + "daily.csv"}}) {
        command.insert(command.end(), {"--lang", "ja", "--at", "2026-07-01"});
        const Run run = samples().run(command);
        const std::string text =
            std::regex_replace(replace_all(run.out + run.err, "kijun:", ""), typed, "");
        INFO(text);
        CHECK_FALSE(text.empty());
        CHECK_FALSE(std::regex_search(text, english));
    }
}
