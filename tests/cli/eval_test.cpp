#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/read/weather/observations.h"
#include "kijun/report/replay/replay_json.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

using namespace kijun;
using namespace kijun::test;

namespace {

const std::string hourly = "samples/observations/hourly.csv";

Json row_of(const Json& rows, const std::string& warning, const Json& zone = nullptr) {
    for (const Json& row : rows) {
        if (row.at("warning") == warning && row.at("zone") == zone) {
            return row;
        }
    }
    return nullptr;
}

} // namespace

TEST_CASE("eval's JSON has a result for each criteria row, with its trace", "[eval][cli]") {
    const Json json =
        samples()
            .run({"eval", "見本町", "--at", "R8.7.1", "平均風速=22m/s", "--format", "json"})
            .json();
    CHECK(json.at("area_name") == "見本町");
    CHECK(json.at("as_of") == "2026-05-28");
    CHECK(
        std::to_string(json.at("results").size()) ==
        samples()
            .rows(
                "SELECT count(*) FROM criteria WHERE area_name = '見本町' AND as_of = '2026-05-28'")
            .at(0));
    const Json row = row_of(json.at("results"), "暴風雪警報", "陸上");
    CHECK(row.at("element") == "平均風速");
    CHECK(row.at("result") == "unknown");
    CHECK(row.at("missing") == Json::array({"snowing"}));
    const Json wind = row.at("trace").at("children").at(0);
    CHECK(wind.at("words") == "20m/s");
    CHECK(Json::array({wind.at("value"), wind.at("threshold"), wind.at("margin")}) ==
          Json::array({22, 20, 2}));
    CHECK(row_of(json.at("results"), "融雪注意報").at("result") == "no_criterion");
    CHECK(row_of(json.at("results"), "低温注意報").at("footnotes").at(0).at("mark") == "*2");
}

TEST_CASE("eval tells wrong usage from a refusal", "[eval][cli]") {
    CHECK(samples().run({"eval"}).status == 2);
    CHECK(samples().run({"eval", "wind_speed=20"}).status == 2);
    CHECK(samples().run({"eval", "見本町", "20"}).status == 2);
    CHECK(samples().run({"eval", "見本町", "--input", "x.csv"}).status == 2);
    CHECK(samples()
              .run({"eval", "見本町", "--cell", "49370000", "grid=samples/observations/grid.csv"})
              .status == 2);
    const Run refused = samples().run({"eval", "見本町", "humidity=140"});
    CHECK(refused.status == 1);
    CHECK(refused.out.empty());
}

TEST_CASE("the summary fits the terminal, and never hides an unparsed rule", "[eval][cli]") {
    const Run narrow =
        samples().run({"eval", "試験市", "min_temp=-8", "mean_temp_anomaly=-3.5"}, {60});
    CHECK_THAT(narrow.out, has("Undecided"));
    for (const std::string_view line : split(narrow.out, "\n")) {
        CHECK(display_width(line) <= 60);
    }
    const Workspace workspace;
    workspace.import_text(small_sheet("注意報|低温|ねこが丸くなるとき\n|強風|平均風速|12m/s"));
    CHECK_THAT(workspace.run({"eval", "小型町", "wind_speed=1"}).out,
               has("低温注意報 is unparsed"));
}

TEST_CASE("a table of areas is evaluated row by row", "[eval][cli]") {
    const Scratch scratch;
    const auto run_table = [&](std::string_view csv) {
        return samples().run({"eval", "--input", scratch.write("t.csv", csv), "snowing=yes", "--at",
                              "2026-07-01", "--format", "json"});
    };
    const Json json = run_table("府県予報区,市町村,区域,風速(m/s),snowing\n"
                                "架空県,見本町,平地 海上,２０,\n架空県,試験市,,20,no\n")
                          .json();
    REQUIRE(json.size() == 2);
    CHECK(row_of(json[0].at("results"), "暴風雪警報", "陸上").at("result") == "met");
    CHECK(row_of(json[0].at("results"), "大雪警報", "山地").is_null());
    CHECK(row_of(json[1].at("results"), "暴風雪警報").at("result") == "not_met");
    CHECK(run_table("area_code,wind_speed\n9920100,1").json().at(0).at("area_name") == "試験市");

    CHECK_THAT(run_table("area,担当,temp\n見本町,甲,1").err, has("were not used: 担当"));
    CHECK_THAT(run_table("area,wind_sped\n見本町,1").err, has("t.csv:1:2: 'wind_sped' is not"));
    CHECK_THAT(run_table("area,humidity\n見本町,140").err, has("t.csv:2:2: humidity cannot"));
    CHECK_THAT(run_table("area,temp\n,1").err, has("t.csv:2: the row names no area"));
    const Run unknown = run_table("area,temp\n見本町,1\n見木町,1");
    CHECK_THAT(unknown.err, has("t.csv:3: "));
    CHECK(unknown.out.empty());
}

TEST_CASE("replay's JSON has spans, counts and what is undecided", "[replay][cli]") {
    const Json json =
        samples()
            .run({"replay", "見本町", hourly, "--at", "2026-07-01", "--format", "json"})
            .json();
    CHECK(json.at("station") == "見本");
    const Json span = row_of(json.at("spans"), "暴風警報", "陸上");
    CHECK(span.at("result") == "met");
    CHECK(span.at("from") == "2026-01-20T18:00");
    CHECK(span.at("to") == "2026-01-20T20:00");
    CHECK(span.at("peaks").at(0).at("value") == 22.4);
    // The one value over 25 m/s is marked doubtful.
    CHECK(row_of(json.at("spans"), "暴風警報", "海上").is_null());
    CHECK(row_of(json.at("undecided"), "暴風警報", "海上").at("steps") == 1);
    CHECK(row_of(json.at("undecided"), "波浪警報").at("missing") == Json::array({"wave_height"}));
    CHECK(row_of(json.at("counts"), "暴風警報", "陸上").at("year") == 2026);
    CHECK_THAT(samples().run({"replay", "見本町", hourly, "--format", "csv"}).out,
               has("暴風警報,平均風速,陸上,met,"));
    CHECK(samples().run({"replay", "見本町", "absent.csv"}).status == 1);
}

TEST_CASE("a replay reads 高潮 from 別紙4", "[replay][cli]") {
    const Scratch scratch;
    const std::string tides =
        scratch.write("t.csv", "time,潮位\n2026-09-01T01:00,1.0\n2026-09-01T02:00,2.2\n");
    const Json json = samples().run({"replay", "模擬町", tides, "--format", "json"}).json();
    CHECK(row_of(json.at("spans"), "レベル4高潮危険警報").at("from") == "2026-09-01T02:00");
}

TEST_CASE("a chart keeps the extremes of the steps that it joins", "[replay][cli]") {
    const Series series = read_observations({{hourly, read_file(hourly)}});
    Weather weather(series, {});
    const Json chart =
        chart_json(replay(stored_sheet(samples(), "見本町"), {}, weather), weather, 3);
    CHECK(chart.at("times") ==
          Json::array({"2026-01-20T01:00", "2026-01-21T01:00", "2026-01-22T01:00"}));
    const Json& wind = chart.at("quantities").at(0);
    CHECK(wind.at("quantity") == "wind_speed");
    CHECK(wind.at("max").at(0) == 22.4);
    CHECK(wind.at("thresholds").at(0).at("value") == 20);
}
