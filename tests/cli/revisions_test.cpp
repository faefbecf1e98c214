// diff of annexes and with observations, history and remove, as a user runs them.
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <filesystem>

using namespace kijun;
using namespace kijun::test;

namespace {

using Lines = std::vector<std::string>;

/// 別紙1-1 at a month of 令和8年, from rows of area code, cell and レベル3 value.
std::string annex(int month, const std::vector<std::array<std::string, 3>>& rows) {
    std::string text =
        "#更新日:令和8年" + std::to_string(month) + "月1日現在\n二次細分区域コード,格子番号";
    for (const std::string warning :
         {"レベル5大雨特別警報", "レベル4大雨危険警報", "レベル3大雨警報", "レベル2大雨注意報"}) {
        text += "," + warning + "の表面雨量指数基準値";
    }
    for (const auto& row : rows) {
        text += "\n" + row[0] + "," + row[1] + ",40,30," + row[2] + ",10";
    }
    return text + "\n";
}

const std::string june = annex(
    6,
    {{"9910100", "49370000", "20"}, {"9910100", "49370001", "20"}, {"9910200", "49370002", "20"}});
const std::string july = annex(7, {{"9910100", "49370000", "18"}, {"9910100", "49370003", "20"}});

Lines grid_counts(const Run& result) {
    REQUIRE(result.status == 0);
    const Json json = result.json();
    Lines lines;
    for (const Json& grid : json["grid_changes"]) {
        lines.push_back(Json::array({grid["area_code"], grid["annex"], grid["added"],
                                     grid["removed"], grid["changed"]})
                            .dump());
    }
    return lines;
}

} // namespace

TEST_CASE("annexes are compared in the database, with or without a sheet", "[diff][cli]") {
    const Workspace work;
    work.import_text(july, {"--accept-loss"});
    work.import_text(june);
    const Lines expected{R"(["9910100","1-1",1,1,1])"};
    CHECK(grid_counts(work.run({"diff", "--format", "json"})) == expected);
    CHECK(grid_counts(work.run({"diff", "9910100", "--from", "2026-06-01", "--to", "2026-07-01",
                                "--format", "json"})) == expected);
    CHECK(grid_counts(work.run({"diff", "9910200", "--format", "json"})).empty());
    CHECK(work.run({"diff", "--exit-code"}).status == 1);
    CHECK_THAT(work.run({"diff", "--cells"}).out,
               has("49370000 changed: レベル3大雨警報 surface_rain_index 20 → 18: reached sooner"));
    CHECK_THAT(work.run({"diff", "--format", "html"}).out,
               has("別紙1-1") && has("引下げ（1格子）"));
    CHECK_THAT(work.run({"history", "9910100"}).out,
               has("別紙1-1 first appears, with 2 rows") && has("1 changed (1 sooner)"));
}

TEST_CASE("annex files are compared without a database", "[diff][cli]") {
    const Workspace work;
    CHECK(grid_counts(work.run({"diff", work.write("a.csv", june), work.write("b.csv", july),
                                "--accept-loss", "--format", "json"})) ==
          Lines{R"(["9910100","1-1",1,1,1])"});
    CHECK_THAT(work.run({"diff", work.path("a.csv"), work.path("b.csv")}).out,
               has("別紙1-1 (the new files leave them out), in 9910200"));
    CHECK_THAT(work.run({"diff", work.path("a.csv"), "samples/sheets/2026-05-28/mihon.md"}).err,
               has("cannot be compared"));

    const Lines stored =
        grid_counts(samples().run({"diff", "--from", "2026-05-28", "--format", "json"}));
    CHECK_FALSE(stored.empty());
    CHECK(grid_counts(work.run({"diff", "samples/annexes/2026-05-28", "samples/annexes/2026-11-26",
                                "--format", "json"})) == stored);
}

TEST_CASE("--observations counts what each rule would have reached", "[diff][cli]") {
    const Scratch scratch;
    const std::string file =
        scratch.write("wind.csv", "time,wind_speed\n2026-02-03T01:00,19\n2026-02-03T02:00,5\n"
                                  "2026-02-03T03:00,18\n2026-02-03T04:00,21\n");
    const Json changes = samples()
                             .run({"diff", "見本町", "--observations", file, "--format", "json"})
                             .json()["changes"];
    CHECK(changes[0]["effect"]["before"]["spans"] == 1);
    CHECK(changes[0]["effect"]["after"]["spans"] == 2);
    CHECK(changes[0]["effect"]["after"]["met_steps"] == 3);
    CHECK(changes[1]["effect"]["after"]["missing"] == Json::array({"snowing"}));
    CHECK_FALSE(changes[4].contains("effect"));

    const std::string text =
        samples().run({"diff", "見本町", "--observations", file, "--assume", "snowing=no"}).out;
    CHECK_THAT(text, has("in the observations: 1 time (1 hour) → 2 times (3 hours)") &&
                         has("0 times (0 hours) → 0 times (0 hours)") &&
                         has("undecided; they lack snowfall_12h"));
    CHECK_THAT(samples().run({"diff", "見本町", "--observations", file, "--format", "html"}).out,
               has("観測値での到達：1回（計1時間） → 2回（計3時間）") && has("令和8年2月3日から"));
    CHECK(samples().run({"diff", "見本町", "--zone", "陸上"}).status == 2);
}

TEST_CASE("history follows an area, or one warning across the change of layout", "[diff][cli]") {
    const Json all = samples().run({"history", "見本町", "--format", "json"}).json()["revisions"];
    REQUIRE(all.size() == 3);
    CHECK(all[0]["layout"] == "legacy");
    CHECK(all[2]["changes"].size() == 5);

    const std::string snow = samples().run({"history", "見本町", "大雪警報"}).out;
    CHECK_THAT(snow, has("snowfall_12h 25 → 20 cm") && has("snowfall_12h 35 → 40 cm") &&
                         !has("暴風") && !has("別紙"));
    CHECK_THAT(samples().run({"history", "見本町", "--warning", "洪水警報"}).out,
               has("見本川流域=18.4") && has("replaced by レベル3氾濫警報"));
    CHECK_THAT(samples().run({"history", "見本町", "大雪敬報"}).err, has("大雪警報"));
}

TEST_CASE("remove says what it will remove, and needs a yes", "[diff][cli]") {
    const Workspace work;
    work.run({"import", "samples/sheets"});
    const auto dates = [&work] {
        return work.rows("SELECT as_of FROM revisions WHERE area_name = '見本町' ORDER BY 1");
    };
    const Run unconfirmed = work.run({"remove", "見本町", "--as-of", "2026-11-26"});
    CHECK(unconfirmed.status == 1);
    CHECK_THAT(unconfirmed.out, has((std::filesystem::path("2026-11-26") / "mihon.md").string()));
    CHECK(work.run({"remove", "見本町", "--as-of", "2026-11-26", "--yes", "--dry-run"}).status ==
          0);
    CHECK_THAT(work.run({"remove", "見本町", "--yes"}).err,
               has("2025-05-29, 2026-05-28, 2026-11-26"));
    CHECK_THAT(work.run({"remove", "見本町", "--as-of", "2026-12-01", "--yes"}).err,
               has("no sheet dated"));
    CHECK(work.run({"remove", "", "--as-of", "2026-11-26", "--yes"}).status == 2);
    CHECK(dates().size() == 3);

    CHECK(work.run({"remove", "見本町", "--as-of", "R8.11.26", "--yes"}).status == 0);
    CHECK(dates() == Lines{"2025-05-29", "2026-05-28"});
    CHECK(
        work.rows("SELECT DISTINCT as_of FROM criteria WHERE area_name = '見本町' AND is_latest") ==
        Lines{"2026-05-28"});
    CHECK(work.run({"remove", "例示村", "--yes"}).status == 0);
    CHECK(work.rows("SELECT count(*) FROM areas") == Lines{"3"});
    CHECK(work.rows("SELECT count(*) FROM _source") == Lines{"5"});
    CHECK(work.run({"import", "samples/sheets"}).status == 0);
    CHECK(dates().size() == 3);
}

TEST_CASE("removing an annex leaves its other revisions whole", "[diff][cli]") {
    const Workspace work;
    work.import_text(june);
    work.import_text(july, {"--accept-loss"});
    CHECK(work.run({"remove", "9910100", "--annex", "5", "--yes"}).status == 2);
    CHECK(work.run({"remove", "9910100", "--annex", "all", "--as-of", "2026-06-01", "--yes"})
              .status == 0);
    CHECK(work.rows("SELECT area_code, mesh, as_of, value FROM grid_thresholds WHERE level = 3 "
                    "ORDER BY 1, 2") == Lines{"9910100|49370000|2026-07-01|18",
                                              "9910100|49370003|2026-07-01|20",
                                              "9910200|49370002|2026-06-01|20"});
}
