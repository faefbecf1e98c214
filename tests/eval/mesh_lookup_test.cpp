// The commands that look at annexes: cell, show and check, and the GeoJSON of export.
#include "kijun/report/annex/geojson.h"
#include "support/catch.h"
#include "support/program.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

Json annex_of(const Json& sheet, const std::string& warning, const Json& element) {
    for (const Json& criterion : sheet["criteria"]) {
        if (criterion["warning"] == warning && criterion["element"] == element) {
            return criterion["annex"];
        }
    }
    return {};
}

} // namespace

TEST_CASE("cell finds one cell by code or by place", "[annex][cell]") {
    const auto cell = [](std::vector<std::string> words) {
        words.insert(words.begin(), {"cell", "--at", "2026-06-01", "--format", "json"});
        return samples().run(words);
    };
    const Json found = cell({"49370011"}).json();
    CHECK(cell({"32.68", "137.02"}).json() == found);
    CHECK(cell({"３２．６８，１３７．０２"}).json() == found);
    const Json& area = found["areas"].at(0);
    CHECK(area["area_name"] == "見本町");
    CHECK(area["thresholds"].size() == 17);
    CHECK(area["thresholds"][1]["value"] == 26);
    CHECK(area["lines"][1]["soil_water_index"][0] == 193);
    CHECK(area["lines"][1]["soil_water_index"][50] == 180);
    CHECK(cell({"49370006"}).json()["areas"].size() == 2);

    CHECK_THAT(cell({"137.02", "32.68"}).err, has("latitude first"));
    CHECK(cell({"49378011"}).status == 2);
    CHECK(cell({"53394611"}).status == 1);
    CHECK_THAT(samples().run({"cell", "49370011", "--at", "2020-01-01"}).err,
               has("as of 2026-05-28"));
    CHECK_THAT(samples().run({"cell", "49370011", "--format", "csv"}).out,
               has("49370011,9930100,見本町,2-3,2026-05-28,レベル2土砂災害注意報,,,,soil_water_"
                   "index,115,50,,0\n"));
}

TEST_CASE("show gives each annex row the values that apply to it", "[annex][show]") {
    const Json sheet =
        samples().run({"show", "見本町", "--at", "2026-06-01", "--format", "json"}).json();
    const Json scoped = annex_of(sheet, "レベル4大雨危険警報", "流域雨量指数基準");
    CHECK(scoped["cells"] == 3);
    CHECK(scoped["rivers"] == Json{"見本川"});
    CHECK(scoped["ranges"][0]["min"] == 20.6);
    CHECK(scoped["ranges"][0]["max"] == 22);
    CHECK(annex_of(sheet, "レベル3大雨警報", "複合基準")["ranges"].size() == 2);
    CHECK(annex_of(sheet, "レベル3土砂災害警報",
                   "60分雨量及び土壌雨量指数基準")["ranges"][0]["min"] == 191);
    CHECK_THAT(samples().run({"show", "見本町", "--at", "2026-06-01"}).out, has("見本川[見本橋]"));
    CHECK_THAT(samples().run({"show", "模擬町", "--at", "2026-06-01"}).out,
               has("none in this area (別紙1-1"));
}

TEST_CASE("annexes that are not there are named, never taken as empty", "[annex][check]") {
    const Workspace workspace;
    REQUIRE(workspace
                .run({"import", "samples/sheets/2026-05-28/reiji.md",
                      "samples/annexes/2026-05-28/1_1_kasou.csv"})
                .status == 0);
    CHECK_THAT(workspace.run({"check"}).out, has("a code that this area lacks"));
    REQUIRE(workspace.run({"import", "samples/annexes/area.json"}).status == 0);
    CHECK_THAT(workspace.run({"check"}).out,
               has("points into 別紙1-2, 別紙1-3, 別紙1-4, 別紙2-1, 別紙2-2, 別紙2-3"));
    CHECK_THAT(workspace.run({"show", "例示村"}).out, has("no values: 別紙1-3 not imported"));
    CHECK_THAT(workspace.run({"cell", "49372010"}).out, has("レベル4 of 別紙1-1 is left out"));
    CHECK(samples().run({"check", "--strict"}).status == 0);
}

TEST_CASE("GeoJSON has a closed polygon and the thresholds for each cell", "[annex][geojson]") {
    const Database database(samples().database());
    const Json features =
        Json::parse(areas_geojson(database, {Area{.code = "9930100"}}, {2026, 6, 1}))["features"];
    REQUIRE(features.size() == 42);
    CHECK(features[8]["geometry"]["coordinates"] ==
          Json::parse("[[[137.0125,32.675],[137.025,32.675],[137.025,32.683333],[137.0125,32."
                      "683333],[137.0125,32.675]]]"));
    const Json& fields = features[8]["properties"];
    CHECK(fields["mesh"] == "49370011");
    CHECK(fields["surface_4"] == 26);
    CHECK(fields["runoff_3"] == 9);
    CHECK(fields["runoff_4"] == 21.3);
    CHECK(fields["soil_4_at_50mm"] == 180);
    CHECK(fields["rivers"][0]["composite_runoff_3"] == 16);
    CHECK(features[41]["properties"]["surface_4"].is_null());
    CHECK(Json::parse(areas_geojson(database, {}, {2026, 6, 1}))["features"].size() == 99);
    CHECK_THROWS_WITH(areas_geojson(database, {Area()}, {2026, 6, 1}), has("no cell"));
}

} // namespace kijun::test
