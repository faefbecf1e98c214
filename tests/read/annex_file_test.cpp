#include "kijun/read/annex/annex_file.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/sheets.h"

#include <unicode/unistr.h>

namespace kijun::test {
namespace {

using Values = decltype(MeshRow::values);

AnnexFile read_annex_text(const std::string& text, const std::string& name = "a.csv") {
    return read_annex(text, name).value();
}

std::string encoded(const std::string& text, const char* charset) {
    const auto unicode = icu::UnicodeString::fromUTF8(text);
    std::string bytes(4 * text.size(), '\0');
    bytes.resize(static_cast<std::size_t>(unicode.extract(
        0, unicode.length(), bytes.data(), static_cast<std::uint32_t>(bytes.size()), charset)));
    return bytes;
}

std::string notices_of(const AnnexFile& file) {
    std::string text;
    for (const GridWarning& notice : file.notices) {
        text += notice.cause.english() + "\n";
    }
    return text;
}

std::string surface(std::string_view rows) {
    return annex_text(Annex::surface, rows);
}

} // namespace

TEST_CASE("流域雨量指数 is a tenth of what is written, and 表面雨量指数 is not", "[annex][parse]") {
    const AnnexFile file = read_annex_text(
        annex_text(Annex::runoff, "143600,65413711,81010000,,-1,－,−,-1,-1,-1,-1,-1\n"
                                  "143600,65413710,1010002,甲川,204,163,136,108,122,9,87,6.5\n"));
    CHECK(file.annex == Annex::runoff);
    CHECK(file.as_of == Date{2026, 5, 28});
    REQUIRE(file.areas.size() == 1);
    CHECK(file.areas[0].area_code == "0143600");
    CHECK(file.areas[0].mesh_rows ==
          std::vector<MeshRow>{
              {{65413710}, 1010002, "甲川", {20.4, 16.3, 13.6, 10.8, 12.2, 9, 8.7, 6.5}},
              {{65413711}, 81010000, "", {}}});
}

TEST_CASE("columns are found by their headings, in any order", "[annex][parse]") {
    const AnnexFile file = read_annex_text(
        "# 更新日：令和 8年 5月 1日\n格子番号, 二次細分区域コード,"
        "レベル2大雨注意報の表面雨量指数基準値,レベル3大雨警報の表面雨量指数基準値,"
        "レベル5大雨特別警報の表面雨量指数基準値,レベル4大雨危険警報の表面雨量指数基準値\n"
        "49370011,9930100,2,3,5,4\n");
    CHECK(file.as_of == Date{2026, 5, 1});
    CHECK(file.areas.at(0).mesh_rows.at(0).values == Values{5, 4, 3, 2});
}

TEST_CASE("every sample annex reads the same however it was saved", "[annex][parse]") {
    for (const char* name : {"1_1_kasou.csv", "1_2_kasou.csv", "1_3_kasou.csv", "1_4_kasou.csv",
                             "2_2_kasou.csv", "3.csv", "4.csv"}) {
        const std::string bytes = read_file(std::string("samples/annexes/2026-05-28/") + name);
        const std::vector<AnnexData> expected = read_annex_text(bytes, name).areas;
        const std::string text = replace_all(decode(bytes, name), "\r\n", "\n");
        std::string quoted = "\"" + replace_all(replace_all(text, ",", "\",\""), "\n", "\"\n\"");
        quoted.pop_back();
        int number = 0;
        for (const std::string& variant :
             {text, "\xEF\xBB\xBF" + text, encoded(text, "EUC-JP"), encoded(text, "windows-31j"),
              encoded(replace_all(text, ",", "\t"), "UTF-16"), replace_all(text, "\n", "\r"),
              replace_all(text, "\n", ",,\r\n"), replace_all(text, "\n", "\n\n"),
              replace_all(text, ",", ";"), replace_all(text, ",", " , "),
              replace_all(text, "1", "１"), quoted, "基準値の表\n\n" + text + "#おわり\n",
              text + "#おわり"}) {
            INFO(name << ", variant " << number++);
            CHECK(read_annex_text(variant, name).areas == expected);
        }
    }
}

TEST_CASE("a fault in an annex is refused with its line and column", "[annex][parse]") {
    const std::string good = "9930100,49370011,37,26,17,11\n";
    const auto lines = [](const std::string& row) {
        return annex_text(Annex::landslide_4, line_text("9930100,49370010", {}, "200") + row);
    };
    const std::vector<std::pair<std::string, std::string>> cases = {
        {surface(good + "9930100,49378011,37,26,17,11\n"),
         "a.csv:4:2: '49378011' in column 2 (格子番号) is not a mesh"},
        {surface("9930100,4937001,37,26,17,11\n"), "a.csv:3:2:"},
        {surface("99301,49370011,37,26,17,11\n"), "a.csv:3:1:"},
        {surface(good + "9930100,49370012,37,26\n"), "a.csv:4:5: short row"},
        {surface("9930100,49370011,37,26,17,11,5\n"), "a.csv:3:7: '5' in column 7 has no heading"},
        {surface("9930100,49370011,37,2x,17,11\n"), "a.csv:3:4: '2x'"},
        {surface("9930100,49370011,37,2 6,17,11\n"), "is not a number"},
        {surface("9930100,49370011,37,1e2,17,11\n"), "is not a number"},
        {surface("9930100,49370011,37,\"2,6\",17,11\n"), "is not a number"},
        {surface("9930100,49370011,37,-2,17,11\n"), "is negative"},
        {surface("9930100,49370011,37,1.23456,17,11\n"), "past the limit"},
        {surface(good + "#\n9930100,49370011,37,26,18,11\n"),
         "a.csv:5: cell 49370011 of area 9930100 is repeated with other values: this row and line "
         "3"},
        {surface(good + "#N/A,49370012,37,26,17,11\n"), "a.csv:4:1: '#N/A'"},
        {surface(good + "#######,49370012,37,26,17,11\n"), "is not an area code"},
        {surface(good + "9930100,49370012,37,26,,11\n"), "a.csv:4:5: '' in column 5"},
        {annex_text(Annex::surge, "9930100,,潮位,,1\n"), "is empty; where there is no criterion"},
        {surface(good + "9930100,49370012,37,26,17,1"), "a.csv:4: the file may be cut off"},
        {annex_text(Annex::runoff_scope, "9930100,49370011,8901"), "it stops at '8901'"},
        {annex_text(Annex::surface_scope, "9930100,49370011"), "it stops at '49370011'"},
        {annex_text(Annex::surface_scope, "9930100,49370011\r\n9930100,49370012\r"), "cut off"},
        {annex_text(Annex::rivers, "9930100,見本川,見本"), "it stops at '見本'"},
        {soil_text("湾岸,見本町,49370011,108,14"), "it stops at '14'"},
        {surface(good + "9930100,49370012,37,26,17.5,11"), "it stops at '11'"},
        {edited(surface("9930100,甲町,49370011,4,3,2,1\n9930100,乙町,49370012,4,3,2,1\n"),
                "格子番号", "市町村等,格子番号"),
         "a.csv:4: area 9930100 is named both 甲町 and 乙町"},
        {surface(""), "a.csv:2: the annex has a header and no rows"},
        {edited(surface(good), "レベル３大雨警報の表面", "レベル３洪水警報の表面"),
         "a.csv:2:7: wrong header"},
        {edited(surface(good), "レベル３大雨警報", "レベル２大雨注意報"),
         "a.csv:2:6: wrong header: the column"},
        {edited(surface(good), ",レベル３大雨警報の表面雨量指数基準値", ""),
         "needs the column 'レベル3大雨警報の表面"},
        {edited(surface(good), "格子番号", "メッシュ"), "a.csv:2:7: wrong header"},
        {"#別紙1-1 更新日:令和8年5月28日\na,b,c\n" + good, "a.csv:2:4: wrong header"},
        {annex_text(Annex::surface, good, "令和8年2月30日"), "a.csv:1:"},
        {edited(surface(good), " 更新日:令和8年5月28日現在", ""), "has no date"},
        {annex_text(Annex::runoff, "9930100,49370011,89010001,甲川,20.4,1,1,1,1,1,1,1\n"),
         "ten times"},
        {annex_text(Annex::runoff_scope, "9930100,49370011,890100011\n"), "a.csv:3:3:"},
        {annex_text(Annex::surge, "9930100,,波高,2,1\n"), "neither 潮位 nor 水位"},
        {lines(line_text("9930100,49370011", {"5", "x"}, "1")), "a.csv:4:4: 'x'"},
        {lines(line_text("9930100,49370011", {"-1", "-12"}, "1")), "a.csv:4:4: '-12'"},
        {lines(line_text("9930100,49370011", {"1234567890"}, "1")), "past the limit"},
        {lines(line_text("9930100,49379011", {}, "1")), "a.csv:4:2:"},
        {lines("9930100,49370011,200,199"), "a.csv:4:5: short row"},
        {lines("9930100,49370011,\"200\n"), "a.csv:4: a quote"},
    };
    for (const auto& [text, message] : cases) {
        CHECK_THROWS_WITH(read_annex_text(text), has(message));
    }
}

TEST_CASE("the title's number says what a file is, whatever its name and levels",
          "[annex][parse]") {
    const std::string text = annex_text(Annex::landslide_2, line_text("9930100,49370011", {}, "9"));
    const std::string rest = text.substr(text.find('\n'));
    for (const char* title :
         {"#件名:（別紙２－２）レベル４危険警報及びレベル３警報の基準値",
          "#件名：レベル５、レベル２に用いる別紙2-1の補足（別紙 2 - 2）", "（別紙２ー２）基準値"}) {
        const AnnexFile file = read_annex_text(
            title + std::string(",更新日:令和 8年 5月28日現在") + rest, "2_1_kakuu.csv");
        CHECK(file.annex == Annex::landslide_4);
        CHECK(file.as_of == Date{2026, 5, 28});
        CHECK(file.notices.empty());
    }
    CHECK_THROWS_WITH(read_annex_text(edited(text, "別紙2-3", "別紙2-4")), has("does not know"));
    CHECK_THROWS_WITH(read_annex_text(edited(text, "別紙2-3", "別紙1-1")),
                      has("別紙1-1 needs the column"));
}

TEST_CASE("a 別紙2 without a number is taken by its name or level, and that is said",
          "[annex][parse]") {
    const std::string text = annex_text(Annex::landslide_2, line_text("9930100,49370011", {}, "9"));
    const std::string unnamed = edited(text, "別紙2-3", "");
    const std::string levelled = edited(text, "別紙2-3", "レベル５土砂災害特別警報");
    CHECK(read_annex_text(levelled).annex == Annex::landslide_5);
    CHECK_THAT(notices_of(read_annex_text(unnamed, "2_1/2_2_kakuu.csv")), has("taken as 別紙2-2"));
    CHECK_THROWS_WITH(read_annex_text(unnamed), has("neither a comment line nor the file's name"));
    CHECK_THROWS_WITH(read_annex_text(levelled, "2_3_kakuu.csv"),
                      has("name says 別紙2-3 and its comment says 別紙2-1"));
    CHECK_THROWS(read_annex_text(edited(text, "別紙2-3", "レベル４とレベル２"), "2_3_a.csv"));
}

TEST_CASE("unknown columns are ignored with one warning, in every annex", "[annex][parse]") {
    for (const char* name : {"1_1_kasou.csv", "1_2_kasou.csv", "1_3_kasou.csv", "1_4_kasou.csv",
                             "2_2_kasou.csv", "3.csv", "4.csv"}) {
        const std::string bytes = read_file(std::string("samples/annexes/2026-05-28/") + name);
        const AnnexFile usual = read_annex_text(bytes);
        CHECK(usual.notices.empty());
        const std::string text = replace_all(decode(bytes, name), "\r\n", "\n");
        for (const bool at_end : {false, true}) {
            std::string wider;
            for (const std::string_view line : split(trim(text), "\n")) {
                std::string row(line);
                if (!row.starts_with('#')) {
                    row.insert(at_end ? row.size() : row.find(','),
                               is_digit(row.front()) ? ",7,あ" : ",通し番号,備考");
                }
                wider += row + "\n";
            }
            INFO(name << (at_end ? ", at the end" : ""));
            const AnnexFile file = read_annex_text(wider);
            CHECK(file.areas == usual.areas);
            CHECK(notices_of(file) ==
                  "2 unknown columns of " + annex_name(usual.annex) + " ignored: 通し番号,備考\n");
        }
    }
    CHECK_THROWS_WITH(read_annex_text("#更新日:令和8年5月28日\n二次細分区域コード,格子番号,人口\n"
                                      "9930100,49370011,5\n"),
                      has("no title gives a 別紙 number"));
}

TEST_CASE("a missing column is refused with both headers in one line", "[annex][parse]") {
    const std::string text = annex_text(Annex::landslide_4, line_text("9930100,49370011", {}, "9"));
    const auto rain = [](int mm) {
        return "60分雨量" + std::to_string(mm) + "ミリの時の土壌雨量指数";
    };
    CHECK_THROWS_WITH(read_annex_text(edited(text, "," + rain(150), "")),
                      has("needs the column '" + rain(150) +
                          "'; found: 二次細分区域コ-ド,格子番号," + rain(0) + ",…," + rain(149) +
                          "; expected: 二次細分区域コード,市町村等,格子番号," + rain(0) + ",…," +
                          rain(150)));
}

TEST_CASE("別紙3 is read under any likely header, or none", "[annex][parse]") {
    const std::string title =
        "#件名:（別紙３）氾濫に関係する河川予報区名及び基準観測所名,更新日:令和8年5月28日\n";
    for (const char* header :
         {"二次細分区域コ－ド,市町村等,河川予報区名,基準観測所名\n",
          "区域コード,区域の名称,洪水予報河川,水位観測所\n", "code,name,river,gauge\n", ""}) {
        INFO(header);
        const AnnexFile file =
            read_annex_text(title + header + "9920100,試験市,見本川,試験橋\n9930200,模擬町,,\n");
        REQUIRE(file.areas.size() == 2);
        CHECK(file.areas[0].rivers == std::vector<RiverRow>{{"見本川", "試験橋"}});
        CHECK(file.areas[1].rivers.empty());
        CHECK(file.listed[1].name == "模擬町");
        CHECK(file.notices.empty() == contains(header, "コ"));
    }
    CHECK_THROWS_WITH(read_annex_text(title + "二次細分区域コード,市町村等,基準観測所名\n1,2,3\n"),
                      has("needs the column '河川予報区名'"));
}

TEST_CASE("tide_area.json is 別紙4 in centimetres", "[annex][parse]") {
    const std::string text = R"({
        "0120200": {"name": "甲市", "kana": "", "class30s": [
            {"code": "01701201", "standard": {"level4": 145, "level5": null}, "stations": []},
            {"code": "01701200", "standard": {"level4": 130, "level5": 180}}]},
        "0120300": {"name": "乙市", "class30s": [{"code": "01701300"}]}})";
    const Date date{2026, 6, 1};
    const AnnexFile file = read_annex(text, "t.json", date).value();
    CHECK(file.areas == std::vector<AnnexData>{{.area_code = "0120200",
                                                .annex = Annex::surge,
                                                .as_of = date,
                                                .surges = {{"01701200", "tide_level", 1.8, 1.3},
                                                           {"01701201", "tide_level", {}, 1.45}}}});
    const auto places = [&](const std::string& second_station) {
        const std::string named = edited(
            edited(text, R"("stations": [])", R"("stations": [{"code": "1", "name": "甲港"}])"),
            R"("level5": 180})",
            R"("level5": 180}, "stations": [{"name": ")" + second_station + "\"}]");
        const std::vector<SurgeRow> rows =
            read_annex(named, "t.json", date).value().areas.at(0).surges;
        return rows.at(0).place + " " + rows.at(1).place;
    };
    CHECK(places("乙港") == "乙港 甲港");
    CHECK(places("甲港") == "甲港(01701200) 甲港(01701201)");
    CHECK_THROWS_WITH(read_annex(text, "t.json"), has("--as-of"));
    const std::vector<std::pair<std::string, std::string>> cases = {
        {edited(text, R"("level4": 130, "level5")", R"("advisory": 130, "warning")"),
         "before 2026"},
        {edited(text, "130", "1.3"), "area 0120200: 'level4' is 1.3"},
        {edited(text, "130", "[130]"), "no level in centimetres"},
        {edited(text, "01701201", "01701200"), "given twice"},
        {edited(text, "0120300", "12"), "7 digits"},
        {text.substr(0, text.size() - 9), "t.json:5: the table of tide levels is not valid JSON"}};
    for (const auto& [faulty, message] : cases) {
        CHECK_THROWS_WITH(read_annex(faulty, "t.json", date), has(message));
    }
}

TEST_CASE("a 別添 is read under either generation of its header", "[annex][parse]") {
    const std::string newer =
        soil_text("湾岸,見本町,49370011,108,142\n高原,見本町,49372000,99,－\n", "令和元年5月29日");
    const std::string older =
        edited(newer, "土壌雨量指数基準（注意報）,土壌雨量指数基準（警報）", "注意報基準,警報基準");
    for (const std::string& text : {newer, older, encoded(older, "windows-31j")}) {
        const AnnexFile file = read_annex_text(text);
        CHECK(file.annex == Annex::soil);
        CHECK(file.as_of == Date{2019, 5, 29});
        REQUIRE(file.areas.size() == 2);
        CHECK(file.areas[0].mesh_rows.at(0).values == Values{142, 108});
        CHECK(file.areas[1].mesh_rows.at(0).values == Values{std::nullopt, 99});
        CHECK(file.listed[1].group == "高原");
    }
    CHECK_THROWS_WITH(read_annex_text(edited(older, "の土壌雨量指数", "の表面雨量指数")),
                      has("no grid file of 土壌雨量指数"));
    CHECK_THROWS_WITH(read_annex_text(newer + "湾岸,,49370012,1,2\n"), has("a.csv:5:2:"));
}

TEST_CASE("a worksheet's warnings reach the annex's own", "[annex][parse]") {
    Grid grid{"a.xlsx",
              {{1, {"#別紙3 更新日:令和8年5月28日"}},
               {2, {"二次細分区域コード", "河川予報区名"}},
               {4, {"9930100", "見本川"}}},
              {{3, Phrase::verbatim("hidden")}}};
    CHECK(notices_of(read_annex(grid).value()) == "hidden\n");
    grid.warnings = {{3, Phrase("formats.xlsx.hidden_row")}};
    CHECK_THROWS_WITH(read_annex(grid), has("a.xlsx:3: this row of the annex is hidden"));
    grid.warnings.clear();
    grid.rows.back().cells.back() = "~~見本川~~";
    CHECK_THROWS_WITH(read_annex(grid), has("struck out"));
}

TEST_CASE("repeats are counted, and doubts are noticed", "[annex][parse]") {
    const AnnexFile file =
        read_annex_text(surface("9930100,49370012,37,26,17,11\n9930100,49370011,-,26,17,11\n"
                                "9930100,49370012,37.0,26,17,11\n9930100,10100000,1,1,1,-1"));
    CHECK(file.repeats == 1);
    CHECK(file.areas.at(0).find({49370011})->values == Values{std::nullopt, 26, 17, 11});
    REQUIRE(file.notices.size() == 1);
    CHECK_THAT(file.notices[0].cause.english(), has("far outside Japan"));
}

TEST_CASE("--as-of dates an annex that has no date, and no other", "[annex][parse]") {
    const std::string text = surface("9930100,49370011,37,26,17,11\n");
    const Date date{2027, 1, 2};
    CHECK(read_annex(text.substr(text.find('\n') + 1), "a.csv", date).value().as_of == date);
    CHECK_THROWS_WITH(read_annex(text, "a.csv", date), has("--as-of says 2027-01-02"));
}

TEST_CASE("other files are no annex", "[annex][parse]") {
    CHECK_FALSE(read_annex(sample_text("mihon.md"), "a.md"));
    CHECK_FALSE(read_annex("格子番号,surface_rain_index\n49370011,20\n", "grid.csv"));
    CHECK_FALSE(read_annex("\"二次", "a.csv"));
    CHECK_FALSE(read_annex("", "a.csv"));
}

TEST_CASE("a last line without an end is read where its value cannot be a longer one's start",
          "[annex][parse]") {
    const AnnexFile file = read_annex_text(surface("9930100,49370011,37,26,17,11"));
    CHECK(file.areas.at(0).mesh_rows.at(0).values[3] == 11);
    std::string line = line_text("9930100,49370011", {"200"}, "120");
    line.pop_back();
    CHECK(read_annex_text(annex_text(Annex::landslide_4, line))
              .areas.at(0)
              .lines.at(0)
              .line.at(150) == 120);
    line.pop_back();
    CHECK_THROWS_WITH(read_annex_text(annex_text(Annex::landslide_4, line)), has("stops at '12'"));
}

TEST_CASE("a title's date is read as people write it", "[annex][parse]") {
    const char* date = GENERATE("令和8（2026）年5月28日", "2026年（令和8年）5月28日", "令8.5.28",
                                "R8.5.28", "2026/5/28", "令和八年五月二十八日");
    CAPTURE(date);
    CHECK(read_annex_text(annex_text(Annex::surface_scope, "9930100,49370011\n", date)).as_of ==
          Date{2026, 5, 28});
    CHECK(read_annex_text(soil_text("湾岸,見本町,49370011,108,142\n", date)).as_of ==
          Date{2026, 5, 28});
}

} // namespace kijun::test
