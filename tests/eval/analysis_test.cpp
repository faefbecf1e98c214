// JMA's 1 km analyses and the 別添 from before 2026, through eval and replay.
#include "support/catch.h"
#include "support/grib.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

constexpr std::string_view soil_annex =
    "（別添）大雨警報・注意報の土壌雨量指数基準値,,,,令和2年8月6日現在\n"
    "市町村等をまとめた地域,市町村等,地域メッシュコード（１km格子対応）,注意報基準,警報基準\n"
    "見本湾岸,見本町,49370000,108,142\n"
    "見本湾岸,見本町,49370001,120,151\n"
    "見本湾岸,見本町,49370002,－,－\n";

std::string analysis_of(int west, int east, int minute = 0) {
    return GribFile{{49370000}, 3, {west / 2, east / 2, 90}, minute}.bytes();
}

Json soil_result(const Json& answer, std::string_view warning) {
    for (const Json& result : answer.at("results")) {
        if (result.at("warning") == warning && result.at("element") == "土壌雨量指数基準") {
            return result;
        }
    }
    throw std::logic_error("no such result");
}

std::string soil_verdict(const Workspace& workspace, std::vector<std::string> words) {
    words.insert(words.begin(), {"eval", "見本町", "--format", "json"});
    const Run answer = workspace.run(words);
    REQUIRE(answer.status == 0);
    return soil_result(answer.json(), "大雨警報").at("result");
}

TEST_CASE("an area with a 別添 and no sheet is evaluated on that alone", "[grib][eval]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_annex).status == 0);
    const auto on_grid = [&](const std::string& bytes) {
        return soil_verdict(workspace, {"--grid", workspace.write("values", bytes)});
    };
    CHECK(on_grid(analysis_of(142, 100)) == "met");
    CHECK(on_grid(analysis_of(140, 148)) == "not_met");
    CHECK_THAT(workspace.run({"eval", "見本町", "--grid", workspace.path("values")}).out,
               !has("come in steps"));
    CHECK(on_grid(analysis_of(140, 150)) == "not_met"); // 150 stands for up to 152
    CHECK_THAT(workspace.run({"eval", "見本町", "--grid", workspace.path("values")}).out,
               has("in 1 cell the true value may reach"));
    CHECK_THAT(workspace.run({"replay", "見本町", workspace.path("values")}).out,
               has("in 1 analysis not counted"));
    CHECK(on_grid(analysis_of(140, 0)) == "unknown");
    CHECK(on_grid("mesh,soil_water_index\n49370000,140\n49370001,150\n") == "not_met");
    CHECK(soil_verdict(workspace, {"--cell", "49370001", "soil_water_index=151"}) == "met");
    CHECK(soil_verdict(workspace, {"soil_water_index=145"}) == "unknown");
    CHECK_THAT(workspace.run({"eval", "見本町", "--format", "json"}).out,
               has("was superseded on 2026-05-28"));
    CHECK(workspace.run({"eval", "見本町", "--at", "2020-01-01"}).status == 1);
}

TEST_CASE("an old sheet's least value gives way to the 別添 for meshes", "[grib][eval]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_annex).status == 0);
    REQUIRE(workspace.run({"import", "samples/sheets/2025-05-29"}).status == 0);
    CHECK(soil_verdict(workspace, {"soil_water_index=145"}) == "met");
    CHECK(soil_verdict(workspace, {"--cell", "49370001", "soil_water_index=145"}) == "not_met");
    CHECK(soil_verdict(workspace, {"--at", "2023-06-01", "--grid",
                                   workspace.write("g", analysis_of(100, 152))}) == "met");
}

TEST_CASE("an analysis from before today's sheet points to its own day", "[grib][eval]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_annex).status == 0);
    REQUIRE(workspace.import_text(sample_text("mihon.md")).status == 0);
    const std::string file = workspace.write("g", analysis_of(142, 100));
    CHECK_THAT(workspace.run({"eval", "見本町", "--grid", file}).out, has("--at 2023-06-01"));
    CHECK(soil_verdict(workspace, {"--grid", file, "--at", "2023-06-01"}) == "met");
}

TEST_CASE("a folder of analyses replays, and a missing one ends a span", "[grib][replay]") {
    const Workspace workspace;
    REQUIRE(workspace.import_text(soil_annex).status == 0);
    workspace.write("day/e", analysis_of(100, 100, 0));
    workspace.write("day/d", analysis_of(142, 100, 10) + analysis_of(160, 100, 20));
    workspace.write("day/c", analysis_of(150, 100, 40));
    workspace.write("day/b", analysis_of(110, 100, 50));
    const std::vector<std::string> words = {"replay", "見本町", workspace.path("day"), "--format",
                                            "json"};
    const Json answer = workspace.run(words).json();
    std::vector<std::string> spans;
    for (const Json& span : answer.at("spans")) {
        spans.push_back(span.at("warning").get<std::string>() + " " +
                        span.at("from").get<std::string>() + " " +
                        span.at("to").get<std::string>());
    }
    CHECK(spans == std::vector<std::string>{"大雨警報 2023-06-01T09:10 2023-06-01T09:20",
                                            "大雨注意報 2023-06-01T09:10 2023-06-01T09:20",
                                            "大雨警報 2023-06-01T09:40 2023-06-01T09:40",
                                            "大雨注意報 2023-06-01T09:40 2023-06-01T09:50"});
    CHECK_THAT(workspace.run({"eval", "見本町", "--grid", workspace.path("day/d")}).err,
               has("it holds 2 analyses"));
    workspace.write("day/f", analysis_of(100, 100, 0));
    CHECK_THAT(workspace.run(words).err, has("it is for 2023-06-01T09:00, and so is"));
}

TEST_CASE("an analysis is held against the whole of a line, unless rain is given", "[grib][eval]") {
    const Scratch scratch;
    const GribFile file{{49370070}, 10, std::vector<int>(80, 80)};
    const auto advisory = [&](std::vector<std::string> words) {
        words.insert(words.begin(), {"eval", "見本町", "--format", "csv", "--grid",
                                     scratch.write("g", file.bytes())});
        const std::string out = samples().run(words).out;
        const std::size_t row = out.find("レベル2土砂災害注意報");
        return out.substr(row, out.find('\n', row) - row);
    };
    CHECK_THAT(advisory({"rain_1h=150"}), has(",met,") && has("rain_1h 150 mm"));
    CHECK_THAT(advisory({}), !has(",not_met,"));
}

TEST_CASE("JMA's analysis against JMA's 別添", "[grib][real]") {
    SKIP_WITHOUT_SHARED();
    const Workspace workspace;
    REQUIRE(
        workspace.run({"import", shared_path("data/annexes/dosha_wakayama.csv").string()}).status ==
        0);
    const auto counts = [&](const std::string& area, std::string_view warning) {
        const Json answer =
            workspace
                .run({"eval", area, "--format", "json", "--grid",
                      shared_path(
                          "data/"
                          "Z__C_RJTD_20230602000000_SRF_GPV_Ggis1km_Psw_Aper10min_ANAL_grib2.bin")
                          .string()})
                .json();
        const Json result = soil_result(answer, warning);
        return result.at("result").get<std::string>() + " " +
               result.at("grid").at("reached").dump() + " of " +
               result.at("grid").at("cells").dump();
    };
    CHECK(counts("みなべ町", "大雨警報") == "met 26 of 117");
    CHECK(counts("みなべ町", "大雨注意報") == "met 117 of 117");
    CHECK(counts("広川町", "大雨警報") == "not_met 0 of 67"); // two of its 69 have no value
    CHECK(counts("広川町", "大雨注意報") == "not_met 0 of 69");
}

} // namespace
} // namespace kijun::test
