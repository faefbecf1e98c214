#include "kijun/store/annex/annex_writer.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

constexpr const char* later = "令和9年5月28日";
constexpr const char* first_cell = "9930100,49370011,37,26,17,11\n";
constexpr const char* second_cell = "9930100,49370012,38,27,18,12\n";
constexpr const char* neighbour = "9930200,49370021,39,28,19,13\n";

Lines level(const Workspace& workspace, int number) {
    return workspace.rows(
        "SELECT as_of, is_latest, mesh, value FROM grid_thresholds WHERE level = " +
        std::to_string(number) + " ORDER BY 1, 3");
}

} // namespace

TEST_CASE("the views give the samples' values in real units", "[annex][import]") {
    CHECK(samples().rows("SELECT area_code, river_code, river_name, warning, element, quantity, "
                         "value FROM grid_thresholds WHERE mesh = '49370011' AND level IN (3, 4) "
                         "AND as_of = '2026-05-28' ORDER BY 2, 4, 5, 6") ==
          Lines{"9930100|||レベル3大雨警報|表面雨量指数基準|surface_rain_index|17",
                "9930100|||レベル4大雨危険警報|表面雨量指数基準|surface_rain_index|26",
                "9930100|89010001|見本川|レベル3大雨警報|流域雨量指数基準|runoff_index|17.8",
                "9930100|89010001|見本川|レベル3大雨警報|複合基準|runoff_index|16",
                "9930100|89010001|見本川|レベル3大雨警報|複合基準|surface_rain_index|9",
                "9930100|89010001|見本川|レベル4大雨危険警報|流域雨量指数基準|runoff_index|21.3",
                "9930100|89010002|手本川|レベル3大雨警報|流域雨量指数基準|runoff_index|9"});
    CHECK(samples().rows(
              "SELECT warning, as_of, count(*), max(soil_water_index) FROM landslide_lines "
              "WHERE mesh = 49370050 AND is_latest GROUP BY 1") ==
          Lines{"レベル2土砂災害注意報|2026-05-28|151|130",
                "レベル4土砂災害危険警報|2026-11-26|151|210",
                "レベル5土砂災害特別警報|2026-05-28|151|300"});
    CHECK(samples().rows("SELECT * FROM landslide_lines WHERE mesh = '49370000'").empty());
    CHECK(samples().rows("SELECT as_of, value FROM surge_thresholds WHERE place = '見本港' AND "
                         "warning = 'レベル4高潮危険警報' ORDER BY 1") ==
          Lines{"2026-05-28|1.9", "2026-11-26|1.8"});
    CHECK(
        samples().rows("SELECT river, station FROM forecast_rivers WHERE area_code = '9920100'") ==
        Lines{"見本川|試験橋"});
}

TEST_CASE("the views of sheets find an area by its code", "[import]") {
    for (const std::string view : {"revisions", "criteria", "thresholds"}) {
        const Lines plan = samples().rows("EXPLAIN QUERY PLAN SELECT * FROM " + view +
                                          " WHERE area_code = '9930100' AND is_latest");
        INFO(view);
        CHECK_THAT(plan.front(), Catch::Matchers::EndsWith("(code=?)"));
    }
}

TEST_CASE("the views read only the rows of the meshes or areas asked for", "[annex][import]") {
    for (const std::string view : {"grid_thresholds", "landslide_lines", "meshes"}) {
        // The corrections stand in for a user's own list.
        for (const char* rest : {" WHERE mesh = '49370011'", " WHERE area_code = '9930100'",
                                 " WHERE mesh IN (SELECT note FROM corrections)"}) {
            for (const std::string& step :
                 samples().rows("EXPLAIN QUERY PLAN SELECT * FROM " + view + rest)) {
                INFO(view << rest);
                CHECK_THAT(step + " ", !has("SCAN v ") && !has("SCAN m ") && !has("SCAN l ") &&
                                           !has("SCAN c "));
            }
        }
    }
}

TEST_CASE("an annex given again is unchanged, refused or replaced", "[annex][import]") {
    const Workspace workspace;
    const std::string both = std::string(first_cell) + second_cell;
    REQUIRE(workspace.import_text(annex_text(Annex::surface, both)).status == 0);
    CHECK_THAT(
        workspace.import_text(annex_text(Annex::surface, std::string(second_cell) + first_cell))
            .out,
        has("0 added, 0 replaced, 1 unchanged"));
    const std::string changed =
        annex_text(Annex::surface, std::string(neighbour) + "9930100,49370011,37,26,16,11\n");
    const Run refused = workspace.import_text(changed, {"--keep-going"});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has(":4: 別紙1-1 of area 9930100 as of 2026-05-28 conflicts"));
    CHECK_THAT(refused.err,
               has("1 row with other values, 0 more and 1 fewer (such as cell 49370011)"));
    CHECK(workspace.import_text(annex_text(Annex::surface, first_cell)).status == 1);
    CHECK(level(workspace, 3) == Lines{"2026-05-28|1|49370011|17", "2026-05-28|1|49370012|18"});

    CHECK_THAT(workspace.import_text(changed, {"--replace"}).err, has("keeps 1 of the 2 meshes"));
    CHECK_THAT(workspace.import_text(changed, {"--replace", "--yes"}).out,
               has("1 added, 1 replaced"));
    CHECK(level(workspace, 3) == Lines{"2026-05-28|1|49370011|16", "2026-05-28|1|49370021|19"});
    CHECK(workspace.rows("SELECT count(*) FROM _annex_source") == Lines{"1"});
    CHECK(workspace.rows("SELECT DISTINCT mesh FROM meshes ORDER BY 1") ==
          Lines{"49370011", "49370021"});
}

TEST_CASE("an area may be spread over several files", "[annex][import]") {
    const Workspace workspace;
    const std::string east =
        workspace.write("1_1_east.csv", annex_text(Annex::surface, first_cell));
    const std::string west =
        workspace.write("1_1_west.csv", annex_text(Annex::surface, second_cell));
    if (GENERATE(true, false)) {
        REQUIRE(workspace.run({"import", east}).status == 0);
    }
    CHECK_THAT(workspace.run({"import", west, east}).err, has("spread over several files"));
    CHECK_THAT(workspace.run({"import", east, west}).out, has("0 added, 0 replaced, 2 unchanged"));
    REQUIRE(workspace.run({"import", east, west, "--replace"}).status == 0);
    CHECK(level(workspace, 3) == Lines{"2026-05-28|1|49370011|17", "2026-05-28|1|49370012|18"});

    const std::string other =
        workspace.write("1_1_other.csv", annex_text(Annex::surface, "9930100,49370011,1,1,1,1\n"));
    CHECK_THAT(workspace.run({"import", east, other, "--replace"}).err,
               has("import only one of the two"));
}

TEST_CASE("レベル4 follows 1-3 at its own dates, whatever the order of import", "[annex][import]") {
    Lines files = {annex_text(Annex::surface, std::string(first_cell) + second_cell + neighbour),
                   annex_text(Annex::surface_scope, "9930100,49370011\n9930200,49370021\n"),
                   annex_text(Annex::surface_scope, "9930100,49370012\n", later)};
    std::ranges::sort(files);
    do {
        const Workspace workspace;
        for (const std::string& file : files) {
            REQUIRE(workspace.import_text(file, {"--accept-loss"}).status == 0);
        }
        // The later 1-3 is silent about 9930200, which therefore has no such cell any more.
        CHECK(level(workspace, 4) == Lines{"2026-05-28|0|49370011|26", "2026-05-28|0|49370021|28",
                                           "2027-05-28|1|49370012|27"});
        CHECK(
            workspace.rows("SELECT count(*) FROM grid_thresholds WHERE is_latest AND level = 3") ==
            Lines{"3"});
    } while (std::ranges::next_permutation(files).found);
}

TEST_CASE("a 1-3 without rows speaks for the areas of the 1-1 of its name", "[annex][import]") {
    const Workspace workspace;
    workspace.write("in/1_1_a.csv", annex_text(Annex::surface, first_cell));
    workspace.write("in/1_1_b.csv", annex_text(Annex::surface, "9840100,49372000,4,3,2,1\n"));
    workspace.write("in/1_3_a.csv", annex_text(Annex::surface_scope, ""));
    for (int round = 0; round < 2; ++round) {
        REQUIRE(workspace.run({"import", workspace.path("in")}).status == 0);
    }
    CHECK(workspace.rows("SELECT area_code, row_count FROM annex_revisions WHERE annex = '1-3'") ==
          Lines{"9930100|0"});
    CHECK(workspace.rows("SELECT count(*) FROM _annex_source") == Lines{"3"});
}

TEST_CASE("a removed 1-3 does not come back as an empty one", "[annex][import]") {
    const Workspace workspace;
    const std::string rows = std::string(first_cell) + neighbour;
    REQUIRE(workspace.import_text(annex_text(Annex::surface, rows)).status == 0);
    REQUIRE(
        workspace
            .import_text(annex_text(Annex::surface_scope, "9930100,49370011\n9930200,49370021\n"))
            .status == 0);
    Transaction transaction(workspace.database());
    const auto revisions =
        AnnexLoader(transaction.database()).revisions("9930200", Annex::surface_scope);
    remove_annex_revisions(transaction.database(), revisions);
    transaction.commit();
    REQUIRE(workspace.import_text(annex_text(Annex::surface, rows, later)).status == 0);
    CHECK(workspace.rows("SELECT area_code FROM annex_revisions WHERE annex = '1-3'") ==
          Lines{"9930100"});
}

TEST_CASE("an import ends with what each new revision changed", "[import]") {
    const Workspace workspace;
    const std::string sheet = sample_text("shiken.tsv");
    CHECK_THAT(workspace.import_text(sheet).out, !has("changes:"));
    const std::string next = edited(edited(sheet, "令和8年", "令和9年"), "20m/s", "19m/s");
    CHECK(workspace.import_text(next, {"--dry-run", "--format", "json"})
              .json()["changes"][0]["changed"] == 1);
    CHECK_THAT(workspace.import_text(next).out,
               has("架空県/試験市 as of 2027-05-28, since 2026-05-28: 1 changed"));
}

TEST_CASE("a refused annex takes the sheets of its import with it", "[annex][import]") {
    const Workspace workspace;
    const std::string bad =
        workspace.write("bad.csv", annex_text(Annex::surface, "9930100,1,1,1,1,1\n"));
    CHECK(workspace.run({"import", "samples/sheets/2026-11-26", bad}).status == 1);
    CHECK_FALSE(std::filesystem::exists(workspace.database()));
}

} // namespace kijun::test
