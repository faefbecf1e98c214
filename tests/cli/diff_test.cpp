#include "kijun/base/strings.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

using namespace kijun;
using namespace kijun::test;

namespace {

const std::string may = "samples/sheets/2026-05-28";
const std::string november = "samples/sheets/2026-11-26";

Json diff_of(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"diff", "--format", "json"});
    const Run result = samples().run(arguments);
    REQUIRE(result.status == 0);
    return result.json();
}

} // namespace

TEST_CASE("diff gives each change with its numbers", "[diff][cli]") {
    const Json changes = diff_of({"見本町", "--from", "R8.5.28", "--to", "2026-12-01"})["changes"];
    REQUIRE(changes.size() == 5);
    const Json expected = {{"area_name", "見本町"}, {"forecast_area", "架空県"},
                           {"warning", "暴風警報"}, {"element", "平均風速"},
                           {"zone", "陸上"},        {"kind", "changed"},
                           {"before", "20m/s"},     {"after", "18m/s"},
                           {"to", "2026-11-26"}};
    for (const auto& field : expected.items()) {
        CHECK(changes[0][field.key()] == field.value());
    }
    CHECK_THAT(changes[0]["thresholds"].dump(),
               has(R"([{"quantity":"wind_speed","before":20,"after":18,"reached":"sooner")"));
    CHECK(changes[0]["reached"] == "sooner");
    CHECK(changes[0]["examples"].dump() == R"([{"reaches":"after","values":{"wind_speed":18}}])");
    CHECK(changes[3]["kind"] == "added");
    CHECK(changes[3]["before"].is_null());
    CHECK(changes[4]["kind"] == "reworded");
    CHECK(diff_of({"見本町"})["changes"] == changes);
    CHECK(diff_of({"見本町", "--warning", "大雪"})["changes"].size() == 1);
    CHECK_THAT(samples().run({"diff", "--warning", "暴風敬報"}).err, has("暴風警報"));
}

TEST_CASE("the dates pick the revisions", "[diff][cli]") {
    const Json country = diff_of({"--from", "2026-05-28", "--to", "2026-11-26"});
    CHECK(country["changes"].size() == 9);
    CHECK(country["areas"].size() == 4);
    CHECK(country["area_changes"].empty());
    CHECK(diff_of({"架空県", "--from", "2026-06-01"})["changes"] == country["changes"]);
    CHECK(diff_of({"--from", "2026-05-28", "--to", "2026-11-25"})["changes"].empty());
    CHECK(diff_of({"見本町", "--to", "2026-06-01"})["areas"][0]["from"] == "2025-05-29");
    CHECK(diff_of({"見本町", "--from", "2026-11-26", "--to",
                   "2026-05-28"})["changes"][0]["after"] == "20m/s");

    const Json appears = diff_of({"試験市", "--from", "2026-01-01"});
    CHECK(appears["area_changes"][0]["kind"] == "first_appears");
    CHECK(appears["changes"].size() == 38);

    const Run early = samples().run({"diff", "--from", "2020-01-01"});
    CHECK(early.status == 1);
    CHECK_THAT(early.err, has("the earliest is 2025-05-29"));
    CHECK(samples().run({"diff", "--from", "yesterday"}).status == 2);

    CHECK(diff_of({"模擬町"})["changes"].empty());
    CHECK_THAT(samples().run({"diff", "模擬町"}).out,
               has("the sheet (there is no second one), in 架空県/模擬町"));
}

TEST_CASE("--exit-code says whether anything differs", "[diff][cli]") {
    CHECK(samples().run({"diff", "見本町", "--exit-code"}).status == 1);
    CHECK(samples().run({"diff", "見本町", "--exit-code", "--from", "2026-11-26"}).status == 0);
}

TEST_CASE("files and folders are compared without a database", "[diff][cli]") {
    const Workspace empty;
    const auto changes = [&](const std::string& a, const std::string& b) {
        return empty.run({"diff", a, b, "--format", "json"}).json()["changes"].size();
    };
    CHECK(changes(may + "/mihon.md", november + "/mihon.md") == 5);
    CHECK(changes(may, november) == 9);
    CHECK(changes(may, november + "/shiken.tsv") == 4);
    CHECK_THAT(empty.run({"diff", may + "/mihon.md", may + "/mogi.tsv"}).out,
               has("name: 見本町 → 模擬町"));

    const std::string undated =
        empty.write("undated.md", edited(sample_text("mihon.md"), "令和8年5月28日現在", ""));
    CHECK_THAT(empty.run({"diff", may + "/mihon.md", undated}).err, has("--to"));
    CHECK(empty.run({"diff", may + "/mihon.md", undated, "--to", "2027-01-01", "--exit-code"})
              .status == 0);
    CHECK_THAT(empty.run({"diff", may, empty.write("memo.txt", "hello")}).err,
               has("memo.txt") && has("not a criteria sheet"));
    CHECK_THAT(empty.run({"diff", may, "absent.md"}).err, has("absent.md"));
    CHECK(empty.run({"diff", undated}).status == 2);
    CHECK_FALSE(std::filesystem::exists(empty.database()));
}

TEST_CASE("a change that areas share is shown once, and in colour on request", "[diff][cli]") {
    const Workspace work;
    for (const char* town : {"一町", "二町", "三町"}) {
        const std::string sheet = edited(small_sheet("注意報|強風|平均風速|12m/s"), "小型町", town);
        const bool is_revised = town != std::string("三町");
        work.import_text(sheet);
        work.import_text(
            edited(edited(sheet, "7年5月", "7年9月"), "12m/s", is_revised ? "10m/s" : "12m/s"));
    }
    CHECK(work.run({"diff"}).out == "In 2 areas:\n"
                                    "架空県/一町, 二町  2025-05-29 → 2025-09-29\n"
                                    "  強風注意報 平均風速  changed\n"
                                    "  - 12m/s\n"
                                    "  + 10m/s\n"
                                    "    wind_speed 12 → 10 m/s: reached sooner\n\n"
                                    "Criteria: 2 changed. 2 of 3 areas differ.\n");
    CHECK_THAT(work.run({"diff"}, {80, true}).out,
               has("\x1b[31m  - 12m/s") && has("\x1b[32m  + 10m/s"));
}

TEST_CASE("compare marks the rows that differ in meaning", "[diff][cli]") {
    const Json json =
        samples()
            .run({"compare", "見本町", "模擬町", "--at", "2026-06-01", "--format", "json"})
            .json();
    const auto row = [&](const std::string& warning, const Json& zone) {
        for (const Json& found : json["criteria"]) {
            if (found["warning"] == warning && found["zone"] == zone) {
                return found;
            }
        }
        return Json();
    };
    CHECK(row("暴風警報", "陸上")["differs"] == false);
    CHECK(row("暴風警報", "模擬湾")["cells"][0]["text"].is_null());
    CHECK(row("乾燥注意報", nullptr)["cells"][1]["thresholds"][0]["reached"] == "sooner");
    CHECK(row("レベル3大雨警報", nullptr)["in_annex"] == true);
    CHECK(row("着氷注意報", nullptr).is_null());

    const std::string table = samples().run({"compare", "見本町", "模擬町", "--differences"}).out;
    CHECK_THAT(table, has("!  乾燥注意報") && !has("雷注意報") && has("Not compared"));
    CHECK(samples().run({"compare", "見本町", "架空県/見本町"}).status == 2);
    CHECK_THAT(samples().run({"compare", "見本町", "模擬町", "--at", "2025-06-01"}).err,
               has("2026-05-28"));
}

TEST_CASE("many areas are compared as groups that agree", "[diff][cli]") {
    const Workspace work;
    for (const std::string town : {"A", "B", "C", "D", "E"}) {
        work.import_text(edited(
            small_sheet(town == "C" ? "注意報|霜|最低気温4℃以下" : "注意報|霜|最低気温3℃以下"),
            "小型町", town + "町"));
    }
    CHECK_THAT(work.run({"compare", "架空県"}).out,
               has("最低気温3℃以下    A町, B町, D町, E町") && has("最低気温4℃以下    C町"));
}

TEST_CASE("a change of logic is explained with weather, in either language", "[diff][cli]") {
    const Workspace work;
    const std::string both = small_sheet("注意報|なだれ|積雪の深さ50cm以上で最高気温10℃以上");
    const std::vector<std::string> command{"diff", work.write("a.tsv", both),
                                           work.write("b.tsv", edited(both, "以上で", "以上又は"))};
    const auto with = [&](const std::vector<std::string>& options) {
        std::vector<std::string> arguments = command;
        arguments.insert(arguments.end(), options.begin(), options.end());
        return work.run(arguments).out;
    };
    CHECK_THAT(with({}), has("the rule as a whole: reached sooner") &&
                             has("only the new rule is reached by max_temp 9 ℃, snow_depth 50 cm"));
    const std::string japanese = with({"--lang", "ja"});
    CHECK_THAT(japanese, has("基準全体：早く到達") && has("最高気温 9℃、積雪の深さ 50cm"));
    CHECK_THAT(japanese, !has("changed") && !has("snow_depth") && !has("Criteria"));
    CHECK(with({"--format", "json"}) == with({"--format", "json", "--lang", "ja"}));
    CHECK_THAT(with({"--format", "csv"}), has(",sooner,"));
    CHECK_THAT(with({"--format", "html"}), has("早く到達\n条件の組合せの変更"));
}

TEST_CASE("rows of other zones keep their numbers apart", "[diff][cli]") {
    const Workspace work;
    const auto numbers = [&](const std::string& before, const std::string& after) {
        const auto file = [&](const std::string& name, const std::string& row) {
            return work.write(
                name, small_sheet("警報|暴風|平均風速|" + row + "\n注意報|霜|最低気温3℃以下"));
        };
        return work.run({"diff", file("a.tsv", before), file("b.tsv", after), "--format", "json"})
            .json()["zone_changes"][0]["thresholds"]
            .size();
    };
    CHECK(numbers("沿岸部|20m/s", "内陸部|18m/s") == 0);
    CHECK(numbers("陸上|20m/s", "内陸部|18m/s") == 1);
}

TEST_CASE("every format says which annexes were not compared, and why", "[diff][cli]") {
    const Workspace work;
    const std::string sheet = sample_text("mihon.md");
    REQUIRE(work.import_text(sheet, {"--code", "9930100"}).status == 0);
    REQUIRE(work.import_text(edited(sheet, "令和8年5月28日", "令和8年11月26日")).status == 0);
    const auto reason = [&work] {
        const Json json = work.run({"diff", "見本町", "--format", "json"}).json();
        for (const Json& gap : json["annexes_not_compared"]) {
            if (gap["annex"] == "1-1" && gap["area_name"] == "見本町") {
                return gap["reason"].get<std::string>();
            }
        }
        return std::string("compared");
    };
    CHECK(reason() == "not_imported");
    CHECK_THAT(work.run({"diff"}).out, has("Not compared: the values in 別紙1-1, 別紙1-2"));
    CHECK_THAT(work.run({"history", "見本町"}).out, has("Not compared: the values in 別紙1-1"));
    CHECK_THAT(work.run({"diff", "--format", "csv"}).out, has(",not_compared,"));
    CHECK_THAT(work.run({"diff", "--format", "html"}).out,
               has("別紙2-1") && has("比較の対象外") && !has("変更なし"));
    CHECK_THAT(work.run({"diff", "--warning", "暴風"}).out, !has("Not compared"));

    work.run({"import", "samples/annexes/2026-05-28/1_1_kakuu.csv"});
    CHECK(reason() == "outdated");
    work.run({"import", "samples/annexes/2026-11-26/1_1_kakuu.csv"});
    CHECK(reason() == "compared");
    work.run({"remove", "見本町", "--as-of", "2026-05-28", "--annex", "1-1", "--yes"});
    CHECK(reason() == "missing_before");
}

TEST_CASE("a note on the whole sheet is shown, whether it is new or not", "[diff][cli]") {
    const Workspace work;
    const std::string sheet =
        small_sheet("注意報|強風|平均風速|12m/s\n\n※ 当分の間、暫定基準で運用します。");
    work.import_text(sheet);
    work.import_text(edited(edited(sheet, "7年5月", "7年9月"), "12m/s", "10m/s"));
    for (const char* format : {"table", "json", "csv", "html"}) {
        CHECK_THAT(work.run({"diff", "--format", format}).out, has("暫定基準"));
    }
    for (const char* format : {"table", "json", "csv"}) {
        CHECK_THAT(work.run({"history", "小型町", "--format", format}).out, has("暫定基準"));
    }
}

TEST_CASE("diff and history follow an area through a new name and a split", "[diff][cli]") {
    const Workspace work;
    const auto import_as = [&](const char* town, const char* month, const char* speed,
                               const char* code) {
        const std::string sheet = small_sheet(std::string("注意報|強風|平均風速|") + speed);
        REQUIRE(
            work.import_text(edited(edited(sheet, "小型町", town), "5月", month), {"--code", code})
                .status == 0);
    };
    import_as("旧町", "5月", "12m/s", "9950100");
    import_as("新市", "7月", "11m/s", "9950100");
    import_as("新市北部", "9月", "10m/s", "9950101");
    REQUIRE(work.run({"retire", "新市", "--as-of", "2025-09-29", "--into", "新市北部"}).status ==
            0);
    CHECK_THAT(work.run({"diff", "旧町"}).out,
               has("name: 旧町 → 新市") && has("12 → 11") && has("ended on 2025-09-29"));
    CHECK_THAT(work.run({"diff", "新市北部"}).out,
               has("predecessor, 架空県/新市") && has("11 → 10") && has("code: 9950100 → 9950101"));
    CHECK_THAT(work.run({"history", "新市北部"}).out, has("12 → 11") && has("11 → 10"));
}

TEST_CASE("grid files from before 2026 are compared, without a code", "[diff][cli]") {
    const Workspace work;
    const auto file = [&](const std::string& year, const std::string& value) {
        return work.write(year + ".csv",
                          "（別添）大雨警報・注意報の土壌雨量指数基準値,,,,令和" + year +
                              "年3月9日現在\n"
                              "市町村等をまとめた地域,市町村等,地域メッシュコード（１km格子対応）,"
                              "土壌雨量指数基準（注意報）,土壌雨量指数基準（警報）\n"
                              "北部,小型町,49370000,110," +
                              value + "\n北部,小型町,49370001,110,150\n");
    };
    const std::string older = file("5", "150");
    const std::string newer = file("6", "140");
    CHECK_THAT(work.run({"diff", older, newer}).out, has("小型町"));
    CHECK_THAT(work.run({"diff", older, newer}).out, has("別添 rows: 1 changed (1 sooner)"));
    CHECK_THAT(work.run({"diff", newer, older}).out, has("別添 rows: 1 changed (1 later)"));
    REQUIRE(work.run({"import", older, newer}).status == 0);
    CHECK_THAT(work.run({"diff", "小型町", "--cells"}).out,
               has("大雨警報 soil_water_index 150 → 140"));
    CHECK_THAT(work.run({"diff", "--warning", "大雨注意報"}).out, has("no change"));
    CHECK_THAT(work.run({"diff", "--format", "html"}).out, has("大雨警報\n別添"));
}

TEST_CASE("compare writes what Excel opens", "[diff][cli]") {
    const Scratch scratch;
    for (const auto& [name, start] :
         {std::pair("a.xlsx", "PK"), std::pair("a.csv", "\xEF\xBB\xBF")}) {
        CHECK(samples()
                  .run({"compare", "見本町", "模擬町", "--output", scratch.path(name)})
                  .out.empty());
        CHECK(read_file(scratch.path(name)).starts_with(start));
    }
}
