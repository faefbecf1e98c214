#include "kijun/parse/annex/annex_file.h"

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
    CHECK(file.areas[0].grid ==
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
    CHECK(file.areas.at(0).grid.at(0).values == Values{5, 4, 3, 2});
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
              text.substr(0, text.size() - 1)}) {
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
        {surface(""), "a.csv:2: the annex has a header and no rows"},
        {edited(surface(good), "レベル３大雨警報の表面", "レベル３洪水警報の表面"),
         "a.csv:2:5: wrong header"},
        {edited(surface(good), "レベル３大雨警報", "レベル２大雨注意報"),
         "a.csv:2:6: wrong header: the column"},
        {edited(surface(good), ",レベル３大雨警報の表面雨量指数基準値", ""),
         "needs the column 'レベル3大雨警報の表面"},
        {edited(surface(good), "格子番号", "メッシュ"), "a.csv:2:2: wrong header"},
        {"#別紙1-1 更新日:令和8年5月28日\na,b,c\n" + good, "a.csv:2:1: wrong header"},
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

TEST_CASE("the three annexes of 別紙2 are told apart by comment or name", "[annex][parse]") {
    const std::string text = annex_text(Annex::landslide_2, line_text("9930100,49370011", {}, "9"));
    const std::string unnamed = edited(text, "別紙2-3", "");
    CHECK(read_annex_text(text).annex == Annex::landslide_2);
    CHECK(read_annex_text(edited(text, "別紙2-3", "レベル５土砂災害特別警報")).annex ==
          Annex::landslide_5);
    CHECK(read_annex_text(unnamed, "2_1/2_2_kakuu.csv").annex == Annex::landslide_4);
    CHECK_THROWS_WITH(read_annex_text(unnamed), has("neither a comment line nor the file's name"));
    CHECK_THROWS_WITH(read_annex_text(text, "2_1_kakuu.csv"),
                      has("name says 別紙2-1 and its comment says 別紙2-3"));
}

TEST_CASE("repeats are counted, and doubts are noticed", "[annex][parse]") {
    const AnnexFile file =
        read_annex_text(surface("9930100,49370012,37,26,17,11\n9930100,49370011,,26,17,11\n"
                                "9930100,49370012,37.0,26,17,11\n9930100,10100000,1,1,1,1"));
    CHECK(file.repeats == 1);
    CHECK(file.areas.at(0).find({49370011})->values == Values{std::nullopt, 26, 17, 11});
    REQUIRE(file.notices.size() == 3);
    CHECK_THAT(file.notices[0].message, has("far outside Japan"));
    CHECK_THAT(file.notices[1].message, has("1 empty value"));
    CHECK_THAT(file.notices[2].message, has("cut off"));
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

} // namespace kijun::test
