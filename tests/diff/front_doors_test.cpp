// What `diff`, `compare`, `history` and an import's summary say where only a part of an area's
// criteria has changed, or a part is missing.
#include "kijun/base/strings.h"
#include "kijun/formats/zip/archive.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <set>

using namespace kijun;
using namespace kijun::test;

namespace {

constexpr const char* wind_row = "注意報|強風|平均風速|12m/s";

std::string town_sheet(const std::string& town, const std::string& rows,
                       const std::string& month = "5月") {
    return edited(edited(small_sheet(rows), "小型町", town), "5月", month);
}

std::string two_towns_annex(const std::string& level_3, const std::string& date) {
    return annex_text(Annex::surface,
                      "9930100,49370000,40,30," + level_3 +
                          ",10\n9930100,49370001,40,30,24,10\n9930200,49370002,40,30,20,10\n",
                      date);
}

Json json_from(const Workspace& work, std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--format", "json"});
    const Run result = work.run(arguments);
    CAPTURE(result.err);
    REQUIRE_FALSE(result.out.empty());
    return result.json();
}

Json row_for(const Json& comparison, const std::string& warning, const Json& zone = nullptr) {
    for (const Json& row : comparison["criteria"]) {
        if (row["warning"] == warning && row["zone"] == zone) {
            return row;
        }
    }
    return {};
}

std::string workbook_xml(const std::string& path) {
    std::string xml;
    for_each_member(read_file(path), "book.zip",
                    [&xml](const ArchiveMember& member) { xml += member.bytes; });
    return xml;
}

} // namespace

TEST_CASE("an area counts as changed where only its annexes have", "[diff][annex]") {
    const Workspace work;
    work.import_text(town_sheet("一町", wind_row), {"--code", "9930100"});
    work.import_text(town_sheet("二町", wind_row), {"--code", "9930200"});
    work.import_text(two_towns_annex("20", "令和8年5月28日"));
    const std::string later = work.write("later.csv", two_towns_annex("14", "令和8年11月26日"));

    const Json preview = json_from(work, {"import", later, "--dry-run"})["changes"];
    REQUIRE(preview.size() == 2);
    CHECK(preview[0]["differs"] == true);
    CHECK(preview[0]["annex_rows"] == 1);
    CHECK(preview[0]["previous"] == "2026-05-28");
    CHECK(preview[1]["differs"] == false);
    CHECK_THAT(work.run({"import", later}).out, has("20 to 24 → surface_rain_index 14 to 24"));

    for (const std::vector<std::string>& command :
         {std::vector<std::string>{"diff", "架空県"}, {"diff", "架空県", "--from", "2026-06-01"}}) {
        CHECK_THAT(work.run(command).out, has("1 of 2 areas differs"));
        const Json json = json_from(work, command);
        CHECK(json["differs"] == true);
        CHECK(json["areas"][0]["differs"] == true);
        CHECK(json["areas"][0]["to"] == "2026-11-26");
        CHECK(json["areas"][1]["differs"] == false);
    }

    const std::string book = work.path("table.xlsx");
    REQUIRE(work.run({"diff", "一町", "--output", book}).status == 0);
    CHECK_THAT(workbook_xml(book), has("引下げ（1格子）") && has("name=\"格子別の変更\"") &&
                                       has("49370000") && !has("49370001"));
}

TEST_CASE("an annex that is newer than its sheets is stated once, under its own dates",
          "[diff][annex]") {
    const Workspace work;
    REQUIRE(work.run({"import", "samples/sheets/2025-05-29", "samples/sheets/2026-05-28",
                      "samples/annexes"})
                .status == 0);
    const Json json = json_from(work, {"diff", "見本町"});
    REQUIRE(json["grid_changes"].size() == 5);
    for (const Json& change : json["grid_changes"]) {
        CHECK(change["to"] == "2026-11-26");
        for (const Json& gap : json["annexes_not_compared"]) {
            CHECK(gap["annex"] != change["annex"]);
        }
    }
    const std::string html = work.run({"diff", "見本町", "--format", "html"}).out;
    const auto heading = html.find("新（令和8年11月26日現在）");
    CHECK(heading < html.find("引下げ（12格子）"));
    CHECK(heading > html.find("新（令和8年5月28日現在）"));
    CHECK_THAT(html, !has("（比較していない）"));
}

TEST_CASE("what one side lacks is a difference, and is never removed", "[diff][annex]") {
    const Workspace work;
    const std::string whole = work.write("old.csv", two_towns_annex("20", "令和8年5月28日"));
    for (const char* date : {"令和8年5月28日", "令和8年11月26日"}) {
        CAPTURE(date);
        const std::string one_town = work.write(
            "town.csv", annex_text(Annex::surface, "9930200,49370002,40,30,20,10\n", date));
        const Run run = work.run({"diff", whole, one_town, "--exit-code"});
        CHECK(run.status == 1);
        CHECK_THAT(run.out, has("9930100") && has("leave them out") && !has("o change"));

        const std::string cut = work.write(
            "cut.csv",
            annex_text(Annex::surface,
                       "9930200,49370002,40,30,20,10\n9930100,49370000,40,30,20,10\n", date));
        const Json change = json_from(work, {"diff", whole, cut})["grid_changes"][0];
        CHECK(change["missing"] == 1);
        CHECK(change["removed"] == 0);
        CHECK(json_from(work,
                        {"diff", whole, cut, "--accept-loss"})["grid_changes"][0]["removed"] == 1);
    }

    std::filesystem::create_directory(work.path("both"));
    const std::string first = work.write("both/a.tsv", town_sheet("一町", wind_row));
    work.write("both/b.tsv", town_sheet("二町", wind_row));
    CHECK(work.run({"diff", work.path("both"), first, "--exit-code"}).status == 1);

    work.import_text(town_sheet("一町", wind_row), {"--code", "9930100"});
    work.run({"import", whole});
    const Json reverse =
        json_from(work, {"diff", "一町", "--from", "2026-06-01", "--to", "2025-06-01"});
    CHECK(reverse["grid_changes"].empty());
    CHECK(reverse["annexes_not_compared"][0]["reason"] == "missing_after");
}

TEST_CASE("an import says that a revision adds only a note", "[diff]") {
    const Workspace work;
    work.import_text(town_sheet("一町", wind_row));
    const std::string noted = work.write(
        "noted.tsv", town_sheet("一町", std::string(wind_row) + "\n\n※ 庁舎の改修中", "9月"));
    CHECK(json_from(work, {"import", noted, "--dry-run"})["changes"][0]["differs"] == true);
    CHECK_THAT(work.run({"import", noted}).out,
               has("note added: 庁舎の改修中") && !has("no change"));
    CHECK_THAT(work.run({"diff"}).out, has("note added") && !has("no change"));
    CHECK_THAT(work.run({"history", "一町"}).out, !has("no change"));
}

TEST_CASE("an inland town's wind is compared with a coastal one's on land", "[diff]") {
    const Workspace work;
    work.import_text(
        town_sheet("浜町", "注意報|強風|平均風速|陸上|12m/s\n注意報|強風|平均風速|海上|15m/s"));
    work.import_text(town_sheet("山町", wind_row));
    work.import_text(town_sheet("島町", std::string(wind_row) + "\n注意報|波浪|有義波高|3.0m"));
    for (const auto& [first, second] : {std::pair("浜町", "山町"), std::pair("山町", "浜町")}) {
        const Json json = json_from(work, {"compare", first, second});
        CHECK(json["criteria"].size() == 2);
        CHECK(row_for(json, "強風注意報", "陸上")["differs"] == false);
        CHECK(row_for(json, "強風注意報", "海上")["differs"] == true);
    }
    // Where there is sea, a number without a zone holds there too.
    CHECK(row_for(json_from(work, {"compare", "浜町", "島町"}), "強風注意報", "陸上")["differs"] ==
          true);
}

TEST_CASE("compare gives the verdict on the whole rule", "[diff]") {
    const Workspace work;
    work.import_text(town_sheet("一町", "注意報|乾燥|最小湿度35%で実効湿度60%"));
    work.import_text(town_sheet(
        "二町", "注意報|乾燥|①最小湿度45%、実効湿度60%で風速8m/s以上 ②最小湿度30%、実効湿度60%"));
    const Json cell =
        row_for(json_from(work, {"compare", "一町", "二町"}), "乾燥注意報")["cells"][1];
    CHECK(cell["reached"] == "mixed");
    CHECK(cell["examples"].size() == 2);
}

TEST_CASE("the real towns of the comparison's faults", "[diff][real]") {
    SKIP_WITHOUT_SHARED();
    const auto compared = [](const char* other) {
        return json_from(real_sheets(), {"compare", "広川町", other, "--at", "2026-06-01"});
    };
    CHECK(row_for(compared("三次市"), "強風注意報", "陸上")["differs"] == false);
    CHECK(row_for(compared("三次市"), "強風注意報").is_null());
    CHECK(row_for(compared("広野町"), "乾燥注意報")["cells"][1]["reached"] == "mixed");
    CHECK(row_for(compared("広野町"), "着雪注意報")["cells"][1]["reached"] != "later");
}

TEST_CASE("compare says that another town has a note or a sheet that is cut off", "[diff]") {
    const Workspace work;
    const std::string sheet = sample_text("mogi.tsv");
    work.import_text(sheet);
    work.import_text(replace_all(sheet, "模擬町", "注記町") +
                     "\n※ 当分の間、暫定基準で運用します。\n");
    REQUIRE(work.import_text(replace_all(sheet.substr(0, sheet.rfind('\n', sheet.find("濃霧")) + 1),
                                         "模擬町", "欠落町"),
                             {"--partial"})
                .status == 0);
    for (const char* format : {"table", "json", "csv"}) {
        CAPTURE(format);
        const auto with = [&](const char* other) {
            return work
                .run({"compare", "模擬町", other, "--differences", "--at", "2026-06-01", "--format",
                      format})
                .out;
        };
        CHECK_THAT(with("注記町"), has("暫定基準"));
        CHECK_THAT(with("欠落町"), has("cut off") || has("\"is_partial\": true"));
    }
    const Json row = row_for(json_from(work, {"compare", "模擬町", "欠落町", "--at", "2026-06-01"}),
                             "乾燥注意報");
    CHECK(row["differs"] == false);
    CHECK(row["cells"][1]["not_compared"] == true);
}

TEST_CASE("compare names the towns of a prefecture that have no sheet", "[diff]") {
    const Workspace work;
    REQUIRE(work.run({"import", "samples/annexes", "samples/sheets/2026-11-26"}).status == 0);
    const Run run = work.run({"compare", "架空県", "--at", "2026-12-01"});
    CHECK(run.status == 0);
    CHECK_THAT(run.err, has("no sheet: 架空県/模擬町"));
    CHECK_THAT(work.run({"diff", "架空県", "--format", "json"}).json()["areas"].dump(),
               has("模擬町"));
}

TEST_CASE("--split writes a table for each municipality, and overwrites none unasked", "[diff]") {
    const Workspace work;
    for (const std::string town : {"奥市北部", "奥市南部", "川町", "湖町"}) {
        work.import_text(town_sheet(town, wind_row));
        work.import_text(
            town_sheet(town, town == "川町" ? wind_row : "注意報|強風|平均風速|10m/s", "9月"));
    }
    const std::string folder = work.path("out");
    const std::vector<std::string> command{"diff", "架空県", "--split", folder};
    REQUIRE(work.run(command).status == 0);
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        names.insert(entry.path().filename().string());
    }
    CHECK(names == std::set<std::string>{"変更一覧.xlsx", "架空県奥市_新旧対照表.xlsx",
                                         "架空県川町_新旧対照表.xlsx",
                                         "架空県湖町_新旧対照表.xlsx"});
    CHECK_THAT(workbook_xml(folder + "/架空県奥市_新旧対照表.xlsx"),
               has("奥市北部") && has("奥市南部") && !has("湖町"));
    CHECK_THAT(workbook_xml(folder + "/架空県川町_新旧対照表.xlsx"), has("変更なし"));
    CHECK_THAT(workbook_xml(folder + "/変更一覧.xlsx"), has("4区域中3区域"));

    std::filesystem::remove(folder + "/変更一覧.xlsx");
    const std::string mine = work.write("out/架空県湖町_新旧対照表.xlsx", "mine");
    CHECK(work.run(command).status == 1);
    CHECK(read_file(mine) == "mine");
    CHECK_FALSE(std::filesystem::exists(folder + "/変更一覧.xlsx"));
    CHECK(work.run({"diff", "架空県", "--split", folder, "--replace"}).status == 0);
    CHECK(read_file(mine).starts_with("PK"));
    CHECK(work.run({"diff", "--split", folder, "--format", "csv"}).status == 2);

    CHECK(json_from(work, {"diff", "奥市"})["areas"].size() == 2);
    CHECK(json_from(work, {"history", "奥市"}).size() == 2);
}

TEST_CASE("provisional criteria are listed, shown and exported with the normal ones", "[diff]") {
    const Workspace work;
    work.import_text(
        town_sheet("一町", "警報|大雨|(土砂災害)|土壌雨量指数基準|150\n" + std::string(wind_row)));
    REQUIRE(work.run({"provisional", "一町", "--ratio", "0.7", "--from", "2025-08-01", "--reason",
                      "地震"})
                .status == 0);
    REQUIRE(work.run({"provisional", "一町", "--end", "2025-12-01"}).status == 0);
    const auto ratios = [&work](std::vector<std::string> options) {
        options.insert(options.begin(), {"diff", "一町"});
        const Json json = json_from(work, options);
        std::vector<std::string> steps;
        for (const Json& step : json["provisional_changes"]) {
            steps.push_back(step["before"].dump() + ">" + step["after"].dump());
        }
        CHECK(json["differs"] == !steps.empty());
        return join(steps, " ");
    };
    CHECK(ratios({"--from", "2025-07-31", "--to", "2025-08-01"}) == "1>0.7");
    CHECK(ratios({"--from", "2025-11-30", "--to", "2025-12-01"}) == "0.7>1");
    CHECK(ratios({"--from", "2025-07-01", "--to", "2026-01-01"}).empty());
    CHECK(ratios({}) == "1>0.7 0.7>1");
    CHECK(ratios({"--warning", "強風"}).empty());
    CHECK_THAT(work.run({"diff", "--from", "2025-07-01", "--to", "2026-01-01"}).out, has("70%"));
    CHECK_THAT(work.run({"diff", "--format", "html"}).out,
               has("7割") && has("令和7年12月1日から通常基準に戻す"));
    CHECK_THAT(work.run({"history", "一町"}).out,
               has("2025-08-01  provisional criteria") && has("2025-12-01  provisional criteria"));

    CHECK_THAT(work.run({"show", "一町", "--at", "2025-09-01"}).out,
               has("105 (provisional; normally 150)"));
    CHECK_THAT(work.run({"show", "一町", "--at", "2025-12-01"}).out, !has("105"));
    for (const std::string extension : {"md", "json", "docx"}) {
        CAPTURE(extension);
        const Workspace copy;
        const std::string file = copy.path("sheet." + extension);
        REQUIRE(work.run({"export", "--at", "2025-09-01", "--output", file}).status == 0);
        REQUIRE(copy.run({"import", file}).status == 0);
        const Json again = json_from(copy, {"show", "一町"});
        CHECK(again["is_provisional"] == true);
        CHECK(again["criteria"][0]["text"] == "105");
        CHECK_THAT(again["notes"].dump(), has("通常基準は150"));
    }
}

TEST_CASE("an annex's lowered range is shown with the normal one, and a 暫定 annex ends",
          "[diff]") {
    const Workspace work;
    work.import_text(two_towns_annex("20", "令和8年5月28日"));
    REQUIRE(work.run({"provisional", "9930200", "--ratio", "0.5", "--from", "2026-08-01", "--index",
                      "surface_rain_index"})
                .status == 0);
    CHECK_THAT(work.run({"show", "9930200", "--at", "2026-08-01"}).out,
               has("surface_rain_index 10 (provisional; normally surface_rain_index 20)"));

    REQUIRE(work.import_text(edited(two_towns_annex("14", "令和8年8月1日"), "#", "#暫定基準 "))
                .status == 0);
    REQUIRE(work.run({"provisional", "9930100", "--end", "2026-10-01"}).status == 0);
    const auto between = [&work](const char* from, const char* to) {
        return work.run({"diff", "9930100", "--from", from, "--to", to}).out;
    };
    CHECK_THAT(between("2026-07-31", "2026-08-01"), has("lowered") && has("a provisional one"));
    CHECK_THAT(between("2026-09-30", "2026-10-01"), has("raised") && has("a provisional one"));
    CHECK_THAT(between("2026-07-31", "2026-10-01"),
               has("no change") && has("again from 2026-10-01"));
    CHECK_THAT(work.run({"diff", "9930100"}).out, has("again from 2026-10-01"));
    CHECK_THAT(between("2026-07-31", "2026-09-30"), !has("again from"));
    CHECK_THAT(work.run({"history", "9930100"}).out, has("2026-10-01  annexes"));
}

TEST_CASE("a sheet that has lost a footnote is not said to have dropped it", "[diff]") {
    const Workspace work;
    const std::string rows =
        "注意報|霜|最低気温3℃以下*1\n注意報|低温|最低気温-4℃以下*2\n\n*1 甲の値。\n";
    const Json json =
        json_from(work, {"diff", work.write("a.tsv", small_sheet(rows + "*2 乙の値。")),
                         work.write("b.tsv", small_sheet(rows)), "--partial"});
    CHECK(json["changes"].empty());
    CHECK(json["areas"][0]["criteria_cut_off"] == 1);
}
