// Tables of places, through `sites` and `eval --input`.
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "kijun/model/annex/mesh.h"
#include "kijun/report/writers/table_file.h"
#include "support/catch.h"
#include "support/grib.h"
#include "support/program.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::test {
namespace {

Run on_table(const Workspace& workspace, std::vector<std::string> words, std::string_view table) {
    const Scratch scratch;
    words.insert(words.end(), {scratch.write("t.csv", table), "--at", "2026-07-01"});
    return workspace.run(words);
}

Json sites_of(std::string_view table, const Workspace& workspace = samples()) {
    return on_table(workspace, {"sites", "--format", "json"}, table).json();
}

Json first_with(const Json& rows, const std::string& warning) {
    const auto found = std::ranges::find(
        rows, warning, [](const Json& row) { return row.at("warning").get<std::string>(); });
    return found == rows.end() ? Json() : *found;
}

TEST_CASE("40 sites go from a table to a workbook", "[sites]") {
    const std::vector<std::string> stored =
        samples().rows("SELECT mesh, min(area_name), min(value) FROM grid_thresholds WHERE warning "
                       "= 'レベル3大雨警報' AND "
                       "element = '表面雨量指数基準' AND as_of = '2026-05-28' GROUP BY mesh HAVING "
                       "count(*) = 1 LIMIT 39");
    REQUIRE(stored.size() == 39);
    std::string csv = "施設一覧\n\n番号,緯度,経度\n";
    for (const std::string& row : stored) {
        const MeshBounds box = bounds_of({std::stoi(row)});
        csv += "0" + row.substr(4, 4) + "," + std::to_string(box.south + 0.004) + "," +
               std::to_string(box.west + 0.006) + "\n";
    }
    csv += "=1+1,32.5,137.5\n";
    const Scratch scratch;
    const Run made = on_table(samples(), {"sites", "--output", scratch.path("out.xlsx")}, csv);
    REQUIRE(made.status == 0);
    CHECK_THAT(made.err, has("1 of the 40 sites"));

    const std::vector<Row> rows =
        read_document(read_file(scratch.path("out.xlsx")), "out.xlsx").at(0).rows;
    REQUIRE(rows.size() == 41);
    const auto cell = [&](std::size_t row, std::string_view heading) {
        const std::vector<std::string>& header = rows[0].cells;
        return rows[row].cells.at(
            static_cast<std::size_t>(std::ranges::find(header, heading) - header.begin()));
    };
    for (std::size_t i = 0; i < stored.size(); ++i) {
        const auto expected = split(stored[i], "|");
        CHECK(cell(i + 1, "番号") == "0" + stored[i].substr(4, 4));
        CHECK(cell(i + 1, "mesh") == expected[0]);
        CHECK(cell(i + 1, "area_name") == expected[1]);
        CHECK(std::stod(cell(i + 1, "レベル3大雨警報 表面雨量指数")) ==
              std::stod(std::string(expected[2])));
    }
    CHECK(cell(1, "暴風警報 平均風速(m/s)") == "20");
    CHECK(cell(1, "暴風警報 平均風速(m/s) 海上") == "25");
    CHECK(cell(40, "番号") == "=1+1");
    CHECK_THAT(cell(40, "note"), has("no imported annex has the cell"));
    CHECK(on_table(samples(), {"sites", "--output", scratch.path("out.xlsx")}, csv).status == 1);
}

TEST_CASE("a place may be given in any of several ways", "[sites]") {
    Worksheet merged = table_worksheet(
        {{"名前", "備考", "緯度", "経度"}, {{"a\nb", Value(), 32.68, 137.02}}}, "一覧");
    merged.rows.at(1).at(0).columns = 2;
    const std::string workbook = to_xlsx({merged});
    for (const std::string table :
         {"mesh\n49370011\n", "Latitude;Longitude\n32.68;137.02\n",
          "北緯,東経\n32度40分48秒,137°01′12″\n",
          "緯度(度),緯度(分),経度(度),経度(分)\n32,40.8,137,1.2\n",
          "no,code,lat,lon\n#1,A7,３２．６８,137.02E\n", "市町村,格子番号\n見本町,4937-00-11\n"}) {
        INFO(table);
        const Json site = sites_of(table).at(0);
        CHECK(site.at("mesh") == "49370011");
        CHECK(site.at("area_code") == "9930100");
    }
    CHECK(sites_of(workbook).at(0).at("mesh") == "49370011");
    for (const char* table : {"住所\n架空県見本町1-2\n", "area\n見本町\n", "area_code\n9930100\n",
                              "都道府県,市区町村\n架空県,見本郡見本町\n",
                              "所在地_連結表記\n日本、〒100-0001 架空県見本町1\n"}) {
        const Json site = sites_of(table).at(0);
        CHECK(site.at("mesh").is_null());
        CHECK(first_with(site.at("thresholds"), "暴風警報").at("value") == 20);
    }
}

TEST_CASE("a place that is not found keeps its row, with the reason", "[sites]") {
    const Json sites =
        sites_of("name,latitude,longitude,area,address\na,137.02,32.68,,\nb,32.68,,,\nc,,,見木町,\n"
                 "d,,,,月面1\ne,,,,\nf,32.68,137.02,試験市,\n");
    const std::vector<std::string> reasons = {"latitude first", "not a latitude and a longitude",
                                              "見木町",         "no municipality",
                                              "names no area",  "its place lies in 架空県/見本町"};
    REQUIRE(sites.size() == reasons.size());
    for (std::size_t i = 0; i < reasons.size(); ++i) {
        CHECK_THAT(sites[i].at("problem").get<std::string>(), has(reasons[i]));
        CHECK(sites[i].at("thresholds").empty());
    }
    CHECK_THAT(on_table(samples(), {"sites"}, "name,latitude\na,1\n").err,
               has("t.csv:1:2: it needs both"));
    CHECK_THAT(on_table(samples(), {"sites"}, "name\na\n").err, has("no header row"));
}

TEST_CASE("a table that would put a site in the wrong place is not guessed at", "[sites]") {
    const auto refusal = [](const char* table) {
        return on_table(samples(), {"sites"}, table).err;
    };
    CHECK_THAT(refusal("緯度(日本測地系),経度(日本測地系)\n32.68,137.02\n"), has("old datum"));
    CHECK(sites_of("緯度(日本測地系2011),経度(日本測地系2011)\n32.68,137.02\n").at(0).at("mesh") ==
          "49370011");
    CHECK_THAT(refusal("駅,住所,管理者,住所\na,,本社,架空県試験市1\n"), has("two columns of 住所"));
    const Json packed =
        sites_of("緯度(度分秒),経度(度分秒)\n32.4048,137.0112\n32度40分48秒,137度1分12秒\n");
    CHECK_THAT(packed.at(0).at("problem").get<std::string>(), has("two ways"));
    CHECK(packed.at(1).at("mesh") == "49370011");
}

TEST_CASE("several areas are listed, and none is picked", "[sites]") {
    const std::string border =
        samples().rows("SELECT mesh FROM meshes GROUP BY mesh HAVING count(*) > 1").at(0);
    const Json site = sites_of("mesh\n" + border + "\n").at(0);
    CHECK(site.at("area_code").is_null());
    CHECK(site.at("areas").size() == 2);
    CHECK(site.at("input_mesh") == border);
    CHECK(sites_of("mesh,住所\n" + border + ",架空県見本町1\n").at(0).at("area_name") == "見本町");
    CHECK(on_table(samples(), {"eval", "--format", "json", "--input"}, "mesh\n" + border + "\n")
              .json()
              .size() == 2);
}

TEST_CASE("eval judges each site by its own mesh, and gives its columns back", "[sites]") {
    const Scratch scratch;
    const std::string file = scratch.write("g", GribFile{{49370001}, 2, {90, 5}}.bytes());
    const std::string table =
        "駅,station,mesh,wind_speed\n甲,k,49370001,25\n乙,o,49370002,\n丙,h,50370000,\n";
    const auto judged = [&](std::vector<std::string> words) {
        words.insert(words.begin(), {"eval", "rain_1h=10", "--grid", file});
        words.emplace_back("--input");
        return on_table(samples(), words, table);
    };
    const Json json = judged({"--format", "json"}).json();
    REQUIRE(json.size() == 3);
    CHECK(json[0].at("駅") == "甲");
    CHECK(json[0].at("area_name") == "見本町");
    CHECK(first_with(json[0].at("results"), "レベル2土砂災害注意報").at("result") == "met");
    CHECK(first_with(json[0].at("results"), "暴風警報").at("result") == "met");
    CHECK(first_with(json[1].at("results"), "レベル2土砂災害注意報").at("result") == "not_met");
    CHECK(json[2].at("駅") == "丙");
    CHECK_THAT(
        on_table(samples(), {"eval", "rain_1h=10", "--grid", file, "--input"}, "mesh\n49370000\n")
            .err,
        !has("warning"));
    CHECK_THAT(json[2].at("problem").get<std::string>(), has("50370000"));

    REQUIRE(judged({"--output", scratch.path("o.json")}).status == 0);
    CHECK(Json::parse(read_file(scratch.path("o.json"))) == json);
    REQUIRE(judged({"--output", scratch.path("o.csv")}).status == 0);
    const std::string csv = read_file(scratch.path("o.csv"));
    CHECK(csv.rfind("\xEF\xBB\xBF") == 0);
    CHECK(csv.find("area_name") == csv.rfind("area_name"));
    CHECK_THAT(csv, has(",丙,"));
    REQUIRE(judged({"--output", scratch.path("o.xlsx")}).status == 0);
    CHECK(read_document(read_file(scratch.path("o.xlsx")), "o").at(0).rows.size() == 4);
}

TEST_CASE("eval takes a group of areas", "[sites]") {
    const Json json = samples().run({"eval", "架空県", "wind_speed=30", "--format", "json"}).json();
    REQUIRE(json.size() == 3);
    for (const Json& area : json) {
        const Json alone =
            samples()
                .run({"eval", area.at("area_code"), "wind_speed=30", "--format", "json"})
                .json();
        CHECK(area.at("results") == alone.at("results"));
    }
    CHECK(samples().run({"eval", "仮想地方", "--format", "json"}).json().is_array());
    CHECK(samples().run({"eval", "架空県", "--zone", "月面"}).status == 1);
}

TEST_CASE("a code that could mean two areas refuses the table", "[sites][real]") {
    SKIP_WITHOUT_SHARED();
    const Workspace workspace;
    REQUIRE(workspace
                .run({"import", shared_path("data/area-2026-03.json").string(),
                      shared_path("sheets").string()})
                .status == 0);
    const Run refused =
        on_table(workspace, {"eval", "--input"}, "area_code,wind_speed\n442101,20\n");
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("杵築市") && has("大和町東部"));
    const Json site = sites_of("住所\n和歌山県田辺市新屋敷町1\n", workspace).at(0);
    CHECK(site.at("area_code").is_null());
    CHECK(site.at("areas").size() == 5);
}

} // namespace
} // namespace kijun::test
