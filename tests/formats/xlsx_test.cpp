#include "kijun/formats/xlsx/number_format.h"

#include "formats/grid_text.h"
#include "formats/make_zip.h"
#include "support/catch.h"

using namespace kijun;
using namespace kijun::test;

namespace {

std::string workbook(const std::string& worksheet, const std::string& strings = "",
                     const std::string& properties = "") {
    return make_zip(
        {{"xl/workbook.xml", "<x:workbook>" + properties +
                                 "<x:sheets><x:sheet name='a' r:id='1'/></x:sheets></x:workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Type='/worksheet' Target='/xl/s.xml'/>"
          "<Relationship Type='/sharedStrings' Target='t.xml'/>"
          "<Relationship Type='/styles' Target='f.xml'/></Relationships>"},
         {"xl/s.xml", "<worksheet>" + worksheet + "</worksheet>"},
         {"xl/t.xml", "<sst>" + strings + "</sst>"},
         {"xl/f.xml", "<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf/>"
                      "<xf numFmtId='58'/><xf fontId='1'/></cellXfs></styleSheet>"}});
}

std::string one_row(const std::string& cells) {
    return "<sheetData><row>" + cells + "</row></sheetData>";
}

} // namespace

TEST_CASE("xlsx: furigana goes, and a raised or struck run never joins a number", "[read]") {
    CHECK(rows_of(workbook(
              one_row("<c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c>"
                      "<c t='inlineStr'><is><t>a_x000D_\nb</t></is></c><c s='2'><v>7</v></c>"),
              "<si><t>暴風</t><rPh sb='0' eb='2'><t>ボウフウ</t></rPh></si>"
              "<si><r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r></si>"
              "<si><r><rPr><strike/></rPr><t>20</t></r><r><t> </t></r>"
              "<r><rPr><strike val='false'/></rPr><t>25</t></r></si>")) ==
          Lines{"1:暴風|10*2|~~20~~ 25|a\nb|~~7~~"});
}

TEST_CASE("xlsx: a merged cell hides the values under it, and may be of any size", "[read]") {
    CHECK(
        rows_of(workbook("<sheetData><row r='2'><c r='A2'><v>1</v></c><c r='B2'><v>2</v></c></row>"
                         "<row r='1048576'><c r='A1048576'><v>9</v></c><c r='D1048576'><v>3</v>"
                         "</c></row></sheetData>"
                         "<mergeCells><mergeCell ref='A2:A1048576'/></mergeCells>")) ==
        Lines{"2:1|2", "1048576:1|||3"});
}

TEST_CASE("xlsx: a date is counted from 1900 or 1904", "[read]") {
    CHECK(rows_of(workbook(one_row("<c s='1'><v>46170.5</v></c>"))) == Lines{"1:2026-05-28"});
    CHECK(rows_of(workbook(one_row("<c s='1'><v>44708</v></c>"), "",
                           "<x:workbookPr date1904='1'/>")) == Lines{"1:2026-05-28"});
}

TEST_CASE("xlsx: a formula gives its value, and without one is no blank", "[read]") {
    CHECK(rows_of(workbook(one_row("<c><f>A9</f><v>2.5E1</v></c><c><f>B9</f></c>"))) ==
          Lines{"1:25|=B9"});
}

TEST_CASE("xlsx: a number has the text of its format, and all of its digits", "[read]") {
    const auto [value, code, text] = GENERATE(table<double, std::string, std::string>({
        {6, "0.0\"m\"", "6.0m"},
        {2.46, "0.0\\m", "2.46m"},
        {18, "General\"m/s\"", "18m/s"},
        {1000, "#,##0\"m\"_);[Red](#,##0)", "1000m"},
        {25, "\"12時間降雪の深さ\"0\"cm\"", "12時間降雪の深さ25cm"},
        {-4, "0℃;▲0℃", "-4℃"},
        {0, "0;-0;\"-\"", "-"},
        {120100, "0000000", "0120100"},
        {0.3, "0%", "30%"},
        {13.600000000000001, "General", "13.6"},
        {46170, "[$-411]ggge\"年\"m\"月\"d\"日現在\";@", "2026-05-28現在"},
        {1e30, "yyyy/m/d", "1000000000000000019884624838656"},
    }));
    CHECK(apply_number_format(value, code, false).text == text);
}

TEST_CASE("xlsx: damage is refused", "[read]") {
    CHECK_THROWS_WITH(rows_of(workbook(one_row("<c t='s'><v>5</v></c>"))), has("damaged"));
    CHECK_THROWS_WITH(rows_of(workbook("<sheetData>")), has("not well formed"));
    CHECK_THROWS_WITH(rows_of(workbook("").substr(0, 300)), has("damaged or cut off"));
}
