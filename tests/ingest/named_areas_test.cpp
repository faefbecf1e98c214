// The 別添 from before 2026, whose areas have names and no codes; and annexes under an earlier
// code.
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::test {
namespace {

using Found = std::vector<std::string>;

constexpr const char* sample_table = "samples/annexes/area.json";
constexpr const char* coastal =
    "見本湾岸,見本町,49370011,108,142\n見本湾岸,見本町,49370012,110,－\n";
constexpr const char* highland = "例示高原,見本町,49372000,90,120\n";

Found codes_by_mesh(const Workspace& workspace) {
    return workspace.rows(
        "SELECT DISTINCT area_code, area_name, mesh FROM grid_thresholds ORDER BY mesh");
}

} // namespace

TEST_CASE("a 別添 gets its codes from the table or a sheet, in either order", "[annex][soil]") {
    const Workspace workspace;
    const std::string grid = workspace.write("grid.csv", soil_text(coastal));
    const std::string sheet =
        workspace.write("kijun_9930100.tsv", read_file("samples/sheets/2025-05-29/mihon.tsv"));
    Found files = {grid, GENERATE(true, false) ? sample_table : sheet};
    if (GENERATE(true, false)) {
        std::ranges::reverse(files);
    }
    const Run first = workspace.run({"import", files[0]});
    if (files[0] == grid) {
        CHECK_THAT(first.err, has("1 area has no code yet"));
        CHECK(codes_by_mesh(workspace) == Found{"|見本町|49370011", "|見本町|49370012"});
    }
    REQUIRE(workspace.run({"import", files[1]}).status == 0);
    CHECK(workspace.rows("SELECT area_code, mesh, as_of, is_latest, warning, level, value "
                         "FROM grid_thresholds ORDER BY mesh, value") ==
          Found{"9930100|49370011|2023-03-09|1|大雨注意報||108",
                "9930100|49370011|2023-03-09|1|大雨警報||142",
                "9930100|49370012|2023-03-09|1|大雨注意報||110"});
    CHECK_THAT(workspace.run({"import", grid}).out, has("0 added, 0 replaced, 1 unchanged"));
}

TEST_CASE("namesakes are told apart by their group, or by the file's other rows", "[annex][soil]") {
    const Workspace workspace;
    REQUIRE(workspace.run({"import", sample_table}).status == 0);
    SECTION("by the group") {
        REQUIRE(workspace.import_text(soil_text(std::string(coastal) + highland)).err.empty());
        CHECK(codes_by_mesh(workspace) == Found{"9930100|見本町|49370011",
                                                "9930100|見本町|49370012",
                                                "9830100|見本町|49372000"});
    }
    SECTION("by the rows") {
        workspace.import_text(
            soil_text("旧郡,見本町,49372000,90,120\n旧郡,例示村,49372001,90,120\n"));
        CHECK(codes_by_mesh(workspace) ==
              Found{"9830100|見本町|49372000", "9840100|例示村|49372001"});
    }
    SECTION("not at all") {
        CHECK_THAT(workspace.import_text(soil_text("旧郡,見本町,49372000,90,120\n")).err,
                   has("旧郡/見本町 has no code: the file's other columns and rows do not show"));
        CHECK(codes_by_mesh(workspace) == Found{"|見本町|49372000"});
    }
    SECTION("an area that has been split since") {
        CHECK_THAT(workspace.import_text(soil_text("見本湾岸,模擬,49370020,90,120\n")).err,
                   has("the area table does not list it"));
        CHECK(codes_by_mesh(workspace) == Found{"|模擬|49370020"});
    }
}

TEST_CASE("a namesake's sheet does not take a 別添 of another prefecture", "[annex][soil]") {
    const Workspace workspace;
    workspace.import_text(soil_text(highland));
    CHECK_THAT(
        workspace.run({"import", "samples/sheets/2025-05-29/mihon.tsv", "--code", "9930100"}).err,
        has("例示高原/見本町 has no code"));
    CHECK(codes_by_mesh(workspace) == Found{"|見本町|49372000"});
}

TEST_CASE("a 別添 without a code is shown, mapped, diffed and removed", "[annex][soil]") {
    const Workspace workspace;
    workspace.import_text(soil_text(std::string(coastal) + highland, "令和元年5月29日"));
    workspace.import_text(soil_text(edited(edited(coastal, "142", "130"), "110", "111")),
                          {"--accept-loss"});
    const Json area = workspace.run({"cell", "49370011", "--format", "json"}).json()["areas"][0];
    CHECK(area["area_code"].is_null());
    CHECK(area["thresholds"][0]["value"] == 130);
    CHECK_THAT(workspace.run({"cell", "49370011", "--at", "2020-01-01", "--lang", "ja"}).out,
               has("見本湾岸/見本町: 別添（2019-05-29現在）") && has("土壌雨量指数     142"));
    CHECK_THAT(workspace.run({"history", "見本町"}).err, has("例示高原/見本町"));

    const std::string map = workspace.path("map.geojson");
    REQUIRE(workspace.run({"export", "見本湾岸/見本町", "--output", map}).status == 0);
    const Json features = Json::parse(read_file(map))["features"];
    REQUIRE(features.size() == 2);
    CHECK(features[0]["properties"]["soil_warning"] == 130);
    CHECK(features[1]["properties"]["soil_warning"].is_null());

    const Json diff =
        workspace.run({"diff", "--from", "2020-01-01", "--to", "2024-01-01", "--format", "json"})
            .json();
    REQUIRE(diff["grid_changes"].size() == 1);
    CHECK(diff["grid_changes"][0]["changed"] == 2);

    REQUIRE(workspace.run({"remove", "例示高原/見本町", "--annex", "別添", "--yes"}).status == 0);
    CHECK(codes_by_mesh(workspace).size() == 2);
}

TEST_CASE("a 別添 belongs to a sheet that has no code, and is not current after 2026-05-28",
          "[annex][soil]") {
    const Workspace workspace;
    workspace.import_text(soil_text(coastal));
    const std::string sheet = read_file("samples/sheets/2025-05-29/mihon.tsv");
    REQUIRE(workspace.import_text(sheet).status == 0);
    CHECK_THAT(workspace.run({"show", "見本町"}).out,
               has("soil_water_index 108 to 110 in 2 cells (別添 as of 2023-03-09)"));
    CHECK(workspace.rows("SELECT is_latest, is_current FROM annex_revisions") == Found{"1|0"});
}

TEST_CASE("annexes stay with an area whose code changes", "[annex][soil]") {
    const Workspace workspace;
    const std::string sheet = sample_text("shiken.tsv");
    workspace.import_text(sheet, {"--code", "9920100"});
    workspace.import_text(annex_text(Annex::surface, "9920100,49370011,37,26,17,11\n"));
    workspace.import_text(edited(sheet, "令和8年", "令和9年"), {"--code", "9920200", "--replace"});
    workspace.import_text(annex_text(Annex::surface_scope, "9920200,49370011\n", "令和9年5月28日"));
    CHECK_THAT(workspace.run({"show", "9920200", "--at", "2027-06-01"}).out,
               has("surface_rain_index 26 in 1 cell (別紙1-1 as of 2026-05-28)"));
    CHECK(workspace.rows("SELECT area_name, as_of, is_latest, value FROM grid_thresholds "
                         "WHERE level IN (3, 4) ORDER BY 2, 4") ==
          Found{"試験市|2026-05-28|0|17", "試験市|2027-05-28|1|17", "試験市|2027-05-28|1|26"});
}

} // namespace kijun::test
