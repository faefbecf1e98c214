#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

/// Everything that the views say of the revisions in force, but where it stood in its file.
std::vector<std::string> contents(const Workspace& workspace, const std::string& date) {
    const std::string when = " WHERE as_of = '" + date + "' ORDER BY area_name";
    std::vector<std::string> rows;
    for (const std::string& sql :
         {"SELECT area_code, area_name, forecast_area, layout, office, primary_division, "
          "municipal_group FROM revisions" +
              when,
          "SELECT area_name, class, level, warning, hazard, element, zone, zone_kind, status, "
          "text, "
          "reading FROM criteria" +
              when + ", position",
          "SELECT area_name, warning, zone, mark, text FROM footnotes" + when +
              ", position, mark"}) {
        std::ranges::move(workspace.rows(sql), std::back_inserter(rows));
    }
    return rows;
}

void check_round_trip(const Workspace& original, const std::string& date) {
    for (const std::string extension : {"md", "xlsx", "docx", "csv", "json"}) {
        CAPTURE(date, extension);
        const Workspace copy;
        const std::string file = copy.path("export." + extension);
        REQUIRE(original.run({"export", "--at", date, "--output", file}).status == 0);
        const Run import = copy.run({"import", file});
        CAPTURE(import.err);
        REQUIRE(import.status == 0);
        CHECK(contents(copy, date) == contents(original, date));
        const std::string others =
            "SELECT DISTINCT kind, message FROM import_warnings WHERE kind <> 'unparsed'";
        const std::vector<std::string> known = original.rows(others);
        for (const std::string& warning : copy.rows(others)) {
            CHECK(std::ranges::find(known, warning) != known.end());
        }
    }
}

TEST_CASE("exported samples import again to the same rows", "[export]") {
    check_round_trip(samples(), "2026-05-28");
    check_round_trip(samples(), "2025-05-29");
}

TEST_CASE("exported real sheets import again to the same rows", "[export][real]") {
    SKIP_WITHOUT_SHARED();
    check_round_trip(real_sheets(), "2026-05-28");
}

TEST_CASE("text that looks like a formula or like markup is exported as text", "[export]") {
    const Workspace workspace;
    workspace.import_text(small_sheet("注意報|雷|=cmd(\"a,b\")\n融雪|<script>x_y_z</script>\n"
                                      "霜|-2℃以下\n波浪|有義波高|海上|甲地区|―"));
    check_round_trip(workspace, "2025-05-29");
    CHECK_THAT(workspace.run({"export", "--format", "csv"}).out, has(",\"'=cmd("));
    CHECK_THAT(workspace.run({"export"}).out, has("\\<script\\>"));
}

TEST_CASE("an export names the corrections in use", "[export]") {
    const Workspace workspace;
    workspace.import_text(small_sheet("注意報|強風|平均風速|十二メートルほど"));
    workspace.import_text("text,wording\n十二メートルほど,12m/s\n");
    const Run exported = workspace.run({"export", "小型町"});
    CHECK_THAT(exported.out, has("「十二メートルほど」は「12m/s」として"));
    CHECK_THAT(workspace.import_text(exported.out).out, has("1 unchanged"));
}

TEST_CASE("a sheet with corrections and notes imports again to the same rules", "[export]") {
    const Workspace workspace;
    workspace.import_text(small_sheet(
        "注意報|強風|平均風速|十二メートルほど*1\n低温|-6℃以下\n霜|「甲」は「乙」に_準ずる\n"
        "*1 甲岬の値\n備考: 庁舎の改修中\n※ 当分の間、暫定基準で運用します。"));
    workspace.import_text("text,wording\n十二メートルほど,12m/"
                          "s\n-6℃以下,最低気温-6℃以下\n「甲」は「乙」に_準ずる,最低気温2℃以下\n");
    REQUIRE(workspace.rows("SELECT * FROM criteria WHERE status = 'rule'").size() == 3);
    check_round_trip(workspace, "2025-05-29");
}

TEST_CASE("an export names the misprints that were repaired, and so does the next", "[export]") {
    const Workspace workspace;
    workspace.import_text(small_sheet("注意報|着水|著しい着氷が予想される場合"));
    for (const std::string extension : {"md", "xlsx", "csv", "json"}) {
        CAPTURE(extension);
        const Workspace copy;
        const std::string file = copy.path("export." + extension);
        REQUIRE(workspace.run({"export", "--output", file}).status == 0);
        REQUIRE(copy.run({"import", file}).status == 0);
        CHECK_THAT(copy.run({"export"}).out, has("原文の「着水」は「着氷」の誤記とみなして"));
    }
}

TEST_CASE("export takes a 府県予報区, and never overwrites the database", "[export]") {
    const Run prefecture = samples().run({"export", "架空県"});
    CHECK_THAT(prefecture.out, has("見本町") && has("試験市") && !has("例示村"));
    CHECK(samples().run({"export", "--output", samples().database()}).status != 0);
    CHECK(samples().run({"export", "試験市", "--at", "2020-01-01"}).status == 1);
}

TEST_CASE("export writes an area's cells as GeoJSON", "[export]") {
    const Json cells = samples().run({"export", "見本町", "--format", "geojson"}).json();
    CHECK(cells["type"] == "FeatureCollection");
    CHECK(cells["features"].size() == 42);
}

TEST_CASE("show gives the annexes of an area that has no sheet", "[show]") {
    const Workspace workspace;
    REQUIRE(workspace.run({"import", "samples/annexes"}).status == 0);
    const Json shown = workspace.run({"show", "9930100", "--format", "json"}).json();
    CHECK(shown["area_code"] == "9930100");
    CHECK(shown["criteria"].empty());
    CHECK_FALSE(shown["annexes"].empty());
    CHECK_THAT(workspace.run({"show", "9930100"}).out, has("No sheet") && has("レベル3大雨警報"));
    CHECK_THAT(workspace.run({"show", "9930100", "--at", "2001-01-01"}).err, has("earliest"));
}

TEST_CASE("a damaged JSON export is refused", "[export]") {
    const Workspace workspace;
    const std::string json = samples().run({"export", "試験市", "--format", "json"}).out;
    CHECK_THAT(workspace.import_text(json.substr(0, json.find("危険警報"))).err,
               has("cannot be read"));
    CHECK_THAT(workspace.import_text(edited(json, "\"criteria\"", "\"other\"")).err,
               has("criteria"));
}

} // namespace
} // namespace kijun::test
