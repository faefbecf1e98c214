// Answers that must not say more than is known, and must name the true cause of what is not.
#include "kijun/eval/annex/mesh_file.h"
#include "kijun/report/eval/mesh_map_report.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/grib.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

const std::string landslide_2 = "レベル2土砂災害注意報";

/// 見本町's sheet, and the sample annexes of these numbers.
void import_mihon(const Workspace& workspace, const std::vector<std::string>& annexes) {
    std::vector<std::string> words = {"import", "samples/sheets/2026-05-28/mihon.md",
                                      "samples/annexes/area.json"};
    for (const std::string& number : annexes) {
        words.push_back("samples/annexes/2026-05-28/" + number + "_kakuu.csv");
    }
    REQUIRE(workspace.run(words).status == 0);
}

Json json_answer(const Workspace& workspace, std::vector<std::string> words,
                 const std::string& day = "2026-07-01") {
    words.insert(words.end(), {"--at", day, "--format", "json"});
    const Run done = workspace.run(words);
    INFO(done.err);
    REQUIRE(done.status == 0);
    return done.json();
}

Json entry_of(const Json& rows, const std::string& value, const std::string& key = "warning") {
    for (const Json& row : rows) {
        if (row.at(key) == value) {
            return row;
        }
    }
    throw std::logic_error("no row of " + value);
}

Json mapped_meshes(const Workspace& workspace, const std::string& bytes,
                   std::string_view words = "") {
    Question asked = question(words);
    set_mesh_file(asked, bytes, "values");
    const Database database(workspace.database());
    return map_json(judge_map(database, {resolve_area(database, "見本町")}, asked))
        .at("areas")
        .at(0)
        .at("meshes");
}

TEST_CASE("a lead time is that of the values given", "[eval]") {
    const Json results =
        json_answer(samples(), {"eval", "見本町", "tide_level=2.5", "--lead-time", "10"})
            .at("results");
    CHECK(entry_of(results, "レベル4土砂災害危険警報").at("result") == "unknown");
    CHECK(entry_of(results, "レベル3土砂災害警報").at("result") == "unknown");
    CHECK(entry_of(results, "レベル4高潮危険警報").at("result") == "not_met");
}

TEST_CASE("a missing annex and missing rain are named as the cause", "[eval]") {
    const Workspace workspace;
    import_mihon(workspace, {"2_2"});
    const std::string file =
        workspace.write("g", GribFile{{49370050}, 7, std::vector<int>(42, 90)}.bytes());
    for (const auto& words :
         {std::vector<std::string>{"eval", "見本町", "--cell", "49370011", "soil_water_index=180"},
          {"eval", "見本町", "--grid", file}}) {
        const Json results = json_answer(workspace, words).at("results");
        CHECK(entry_of(results, landslide_2).at("reason") == "別紙2-3 is not imported");
        CHECK(entry_of(results, landslide_2).at("touched") == true);
        CHECK(entry_of(results, "レベル4土砂災害危険警報").at("missing") ==
              Json::array({"rain_1h"}));
    }
    const std::string text = workspace.run({"eval", "見本町", "wind_speed=1"}).out;
    CHECK_THAT(text,
               has("not imported: 別紙1-1, 別紙1-2, 別紙2-1, 別紙2-3") && !has("needs visibility"));
    CHECK_THAT(workspace.run({"eval", "見本町", "wind_speed=1", "--explain"}).out,
               has("needs visibility"));
}

TEST_CASE("an answer names the file that does not list a mesh", "[eval]") {
    const Workspace workspace;
    import_mihon(workspace, {"1_1"});
    const std::string scope =
        workspace.write("1_3_kakuu.csv", annex_text(Annex::surface_scope, "9920100,49370080\n"));
    REQUIRE(workspace.run({"import", scope}).status == 0);
    CHECK_THAT(workspace.run({"eval", "見本町", "--grid", "samples/observations/grid.csv"}).out,
               has("1_3_kakuu.csv) lists no cell of this area"));
    CHECK_THAT(workspace.run({"eval", "見本町", "--cell", "49370012", "surface_rain_index=99"}).out,
               has("1_3_kakuu.csv) does not list the cell 49370012"));
}

TEST_CASE("a 別添 is said to be superseded, after what is current", "[eval]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_text("見本湾岸,見本町,49370011,100,140\n")).status == 0);
    const std::vector<std::string> words = {"eval", "見本町", "--cell", "49370011",
                                            "soil_water_index=150"};
    CHECK_THAT(workspace.run(words).out, has("大雨警報 (superseded)"));
    CHECK(json_answer(workspace, words, "2026-05-27").at("results").at(0).at("superseded") ==
          false);
    CHECK(
        mapped_meshes(workspace, "mesh,soil_water_index\n49370011,150\n").at(0).at("superseded") ==
        true);

    import_mihon(workspace, {"2_3"});
    const std::string text = workspace.run({"cell", "49370011"}).out;
    CHECK(text.find(landslide_2) < text.find("superseded"));
    CHECK(text.find("superseded") < text.find("大雨警報"));
    CHECK_THAT(text, has("大雨警報"));
}

TEST_CASE("the map leaves a mesh without a value or an annex not judged", "[eval][map]") {
    const std::string csv = "mesh,surface_rain_index\n49370000,0\n49370001,99\n49370002,\n";
    const Json meshes = mapped_meshes(samples(), csv);
    CHECK(entry_of(meshes, "49370000", "mesh").at("verdict") == "not_met");
    const Json reached = entry_of(meshes, "49370001", "mesh");
    CHECK(reached.at("verdict") == "met");
    CHECK(reached.at("class") == "危険警報");
    CHECK(reached.at("values").at("surface_rain_index") == 99);
    for (const char* mesh : {"49370002", "49370003"}) {
        CHECK(entry_of(meshes, mesh, "mesh").at("verdict") == "unknown");
        CHECK_THAT(entry_of(meshes, mesh, "mesh").at("reason").get<std::string>(),
                   has("lacks a value"));
    }
    const Workspace workspace;
    import_mihon(workspace, {"2_2"});
    const Json below =
        mapped_meshes(workspace, "mesh,soil_water_index\n49370000,1\n", "rain_1h=0").at(0);
    CHECK(below.at("verdict") == "unknown");
    CHECK_THAT(below.at("reason").get<std::string>(), has("is not imported"));
    CHECK(mapped_meshes(workspace, csv).at(0).at("verdict") == "unknown");
}

TEST_CASE("annexes without a sheet are judged by mesh", "[eval]") {
    const Workspace workspace;
    REQUIRE(workspace
                .run({"import", "samples/annexes/2026-05-28/2_3_kakuu.csv",
                      "samples/annexes/area.json"})
                .status == 0);
    const Json answer =
        json_answer(workspace, {"eval", "見本町", "--grid", "samples/observations/grid.csv"});
    CHECK(entry_of(answer.at("results"), landslide_2).at("result") == "met");
    CHECK_THAT(answer.at("notes").dump(), has("need the sheet"));
    CHECK_THAT(workspace.run({"eval", "見本町", "--cell", "49370011", "wind_speed=30"}).out,
               has("has no sheet on this day, so wind_speed is not judged"));
    // A 別添 does not stand in for the sheet once there are annexes that replace it.
    REQUIRE(workspace.import_text(soil_text("見本湾岸,見本町,49370011,100,140\n")).status == 0);
    CHECK(workspace.run({"eval", "見本町", "wind_speed=30"}).status == 1);
}

TEST_CASE("provisional values are used, and shown with the normal ones", "[eval][provisional]") {
    const Workspace workspace;
    import_mihon(workspace, {"2_3"});
    const auto first_point = [&] {
        return json_answer(workspace, {"cell", "49370011"}).at("areas").at(0).at("lines").at(0);
    };
    const double normal = first_point().at("soil_water_index").at(0);
    REQUIRE(
        workspace.run({"provisional", "見本町", "--ratio", "0.5", "--from", "2026-06-15"}).status ==
        0);
    CHECK(first_point().at("soil_water_index").at(0) == normal / 2);
    CHECK(first_point().at("normal").at(0) == normal);

    const std::string value = std::to_string(normal / 2 + 2);
    const std::string file =
        workspace.write("v.csv", "mesh,soil_water_index\n49370011," + value + "\n");
    for (const auto& words : {std::vector<std::string>{"eval", "見本町", "rain_1h=0", "--cell",
                                                       "49370011", "soil_water_index=" + value},
                              {"eval", "見本町", "rain_1h=0", "--grid", file}}) {
        const Json lowered = entry_of(json_answer(workspace, words).at("results"), landslide_2);
        CHECK(lowered.at("result") == "met");
        CHECK_THAT(lowered.at("reason").get<std::string>(),
                   has("normally " + json_of(normal).dump()));
        CHECK(entry_of(json_answer(workspace, words, "2026-06-14").at("results"), landslide_2)
                  .at("result") != "met");
    }
    const Json site = json_answer(workspace, {"sites", file}).at(0);
    CHECK(entry_of(site.at("thresholds"), landslide_2).at("value") == normal / 2);
    CHECK(entry_of(site.at("thresholds"), landslide_2).at("normal") == normal);
    const std::string analysis =
        workspace.write("g", GribFile{{49370011}, 1, {static_cast<int>(normal / 4) + 2}}.bytes());
    const Json span = entry_of(
        json_answer(workspace, {"replay", "見本町", analysis, "--assume", "rain_1h=0"}).at("spans"),
        landslide_2);
    CHECK(span.at("peaks").at(0).at("normal") == normal);
}

TEST_CASE("a criterion that a note may have lowered is never ruled out", "[eval][provisional]") {
    Sheet sheet = read_sheet(small_sheet("注意報|大雨|土壌雨量指数基準|100"));
    CHECK(answer(sheet, "大雨注意報", "soil_water_index=80") == "not_met");
    sheet.criteria.at(0).may_be_lowered = true;
    CHECK(answer(sheet, "大雨注意報", "soil_water_index=80") == "unknown");
    CHECK(answer(sheet, "大雨注意報", "soil_water_index=100") == "met");
}

TEST_CASE("readings that sample an hour do not show that a criterion was never reached",
          "[replay]") {
    const Scratch scratch;
    const auto replayed = [&](const std::string& csv) {
        return samples().run({"replay", "見本町", scratch.write("o.csv", csv)}).out;
    };
    CHECK_THAT(replayed("年月日時,風速(m/s)\n2026/1/1 1:00,19\n2026/1/1 2:00,19.9\n"),
               has("Not reached at any reading, though perhaps between them: 暴風警報") &&
                   has("10 minutes of each hour") && !has("Never reached"));
    CHECK_THAT(replayed("年月日時,気温(℃)\n2026/1/1 1:00,19\n2026/1/1 2:00,19.9\n"),
               has("one reading of temp an hour"));
    CHECK_THAT(replayed("年月日,最大風速(m/s)\n2026/1/1,19\n"), has("Never reached: 暴風警報"));
}

TEST_CASE("a replay counts days, years with none, and days that the file lacks", "[replay]") {
    const Scratch scratch;
    const std::string file = scratch.write(
        "o.csv",
        "date,wind_speed,snowfall_24h\n2022-12-29,21,0\n2022-12-30,22,0\n2024-01-01,1,0\n");
    const Json json = json_answer(samples(), {"replay", "見本町", file, "--zone", "陸上"});
    CHECK(json.at("years").dump() ==
          R"([{"year":2022,"days":3,"days_absent":1},{"year":2023,"days":365,"days_absent":365},)"
          R"({"year":2024,"days":1,"days_absent":0}])");
    Json storms = Json::array();
    for (const Json& count : json.at("counts")) {
        if (count.at("warning") == "暴風警報") {
            storms.push_back({count.at("year"), count.at("spans"), count.at("days")});
        }
    }
    CHECK(storms.dump() == "[[2022,1,2],[2024,0,0]]");
    CHECK(entry_of(json.at("undecided"), "暴風警報").at("reason") ==
          "366 without a row in the files");
    CHECK(entry_of(json.at("undecided"), "大雪警報").at("absent") == 366);
}

} // namespace
} // namespace kijun::test
