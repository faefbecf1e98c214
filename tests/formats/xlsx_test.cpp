#include "kijun/formats/xlsx/number_format.h"

#include "formats/grid_text.h"
#include "formats/make_zip.h"
#include "support/catch.h"

using namespace kijun;
using namespace kijun::test;

namespace {

std::string workbook(const std::string& worksheet, const std::string& strings = "",
                     const std::string& properties = "", const std::string& sheets = "") {
    return make_zip(
        {{"xl/workbook.xml", "<x:workbook>" + properties +
                                 "<x:sheets><x:sheet name='a' r:id='1'/>" + sheets +
                                 "</x:sheets></x:workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Type='/worksheet' Target='/xl/s.xml'/>"
          "<Relationship Id='2' Type='/worksheet' Target='s.xml'/>"
          "<Relationship Type='/sharedStrings' Target='t.xml'/>"
          "<Relationship Type='/styles' Target='f.xml'/></Relationships>"},
         {"xl/s.xml", "<worksheet>" + worksheet + "</worksheet>"},
         {"xl/_rels/s.xml.rels", worksheet.ends_with("<drawing/>")
                                     ? "<a><b Type='/drawing' Target='../d.xml'/></a>"
                                     : "<a/>"},
         {"d.xml", "<a><anchor><from><row>1</row></from><cxnSp/></anchor><anchor><from><row>8</"
                   "row></from><sp/></anchor></a>"},
         {"xl/t.xml", "<sst>" + strings + "</sst>"},
         {"xl/f.xml", "<styleSheet><numFmts><f numFmtId='200' formatCode=';;;'/><f numFmtId='201' "
                      "formatCode='0'/><f numFmtId='202' formatCode='@\\m'/></numFmts>"
                      "<fonts><font/><font><strike/></font><font><color theme='0'/></font></fonts>"
                      "<fills><fill/><fill><patternFill patternType='solid'><fgColor "
                      "rgb='FF000080'/></patternFill></fill></fills>"
                      "<cellXfs><xf/><xf numFmtId='58'/><xf fontId='1'/><xf fontId='2'/><xf "
                      "fontId='2' fillId='1'/>"
                      "<xf numFmtId='200'/><xf numFmtId='201'/><xf borderId='1'/><xf "
                      "numFmtId='202'/></cellXfs><borders><border/>"
                      "<border diagonalUp='1'><diagonal style='thin'/></border></borders>"
                      "<dxfs><dxf><font><strike/></font></dxf></dxfs></styleSheet>"}});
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
        {20, "[=0]\"なし\";0\"cm\"", "20cm"},
        {0, "[=0]\"なし\";0\"cm\"", "なし"},
        {50, "[>=100]0\"m\";[>=10]0\"cm\";0\"mm\"", "50cm"},
        {-3, "0\"℃以上\";\"氷点下\"0\"℃以下\"", "氷点下3℃以下"},
        {-5, "\"気温\"0\"℃\";\"気温\"\\-0\"℃\"", "気温-5℃"},
        {7, "\"20m/s\"", "20m/s"},
        {7, "@\"m\"", "7"},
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
    CHECK(apply_number_format(value, code, false).doubt == ShownNumber::Doubt::none);
}

TEST_CASE("xlsx: a number that its format shows otherwise is in doubt", "[read]") {
    const auto [value, code] = GENERATE(table<double, std::string>({
        {2.46, "0.0\\m"},
        {19.6, std::string(builtin_number_format(1))},
        {0.555, std::string(builtin_number_format(9))},
        {0.25, "h\"時間\""},
        {0.25, "[h]"},
        {20000, "0,\"m\""},
        {60, "0\".\"0\"m\""},
        {0.5, "# ?/?"},
        {20, "0.0E+00"},
        {-3, "[<0]0\"℃\";0"},
    }));
    CAPTURE(code);
    CHECK(apply_number_format(value, code, false).doubt != ShownNumber::Doubt::none);
}

TEST_CASE("xlsx: damage is refused", "[read]") {
    CHECK_THROWS_WITH(rows_of(workbook(one_row("<c t='s'><v>5</v></c>"))), has("damaged"));
    CHECK_THROWS_WITH(rows_of(workbook("<sheetData>")), has("not well formed"));
    CHECK_THROWS_WITH(rows_of(workbook("").substr(0, 300)), has("damaged or cut off"));
}

TEST_CASE("xlsx: hidden sheets, rows and columns are left out, with a warning", "[read]") {
    const std::string state = GENERATE(as<std::string>(), "hidden", "veryHidden");
    const std::string file = workbook(
        "<cols><col min='2' max='3' hidden='1'/><col min='4' max='4' width='0'/></cols><sheetData>"
        "<row hidden='1'><c><v>1</v></c><c r='E1'><v>99</v></c></row><row ht='0'><c "
        "r='E2'><v>98</v></c></row>"
        "<row><c r='C3'><v>97</v></c><c><v>96</v></c><c><v>20</v></c></row>"
        "<row><c r='D4'><v>25</v></c></row></sheetData>"
        "<mergeCells><mergeCell ref='A1:A4'/><mergeCell ref='D4:E4'/></mergeCells>",
        "", "", "<x:sheet name='b' r:id='2' state='" + state + "'/>");
    CHECK(rows_of(file) == Lines{"3:1|20", "4:1|25"});
    CHECK(warnings_of(file) ==
          Lines{"0:hidden_sheets", "1:hidden_row", "3:hidden_column", "3:hidden_column"});
}

TEST_CASE("xlsx: a cell that shows something else than it holds is reported", "[read]") {
    const auto [cell, text, warning] = GENERATE(table<std::string, std::string, std::string>({
        {"<c s='3'><v>20</v></c>", "", "hidden_text"},
        {"<c s='4'><v>20</v></c>", "|20", ""},
        {"<c s='5'><v>20</v></c>", "", "hidden_text"},
        {"<c s='5' t='str'><v>a</v></c>", "", "hidden_text"},
        {"<c s='6'><v>19.6</v></c>", "|19.6[?]", "rounded"},
        {"<c t='inlineStr'><is><r><rPr><color "
         "rgb='FFFFFFFF'/></rPr><t>1</t></r><r><t>20</t></r></is></c>",
         "|20", "hidden_text"},
        {"<c s='2' t='inlineStr'><is><r><t>25</t></r><r><rPr><b/></rPr><t>20</t></r></is></c>",
         "|~~25~~20", "struck_text"},
        {"<c s='8' t='str'><v>6.0</v></c>", "|6.0m", ""},
        {"<c s='7'><v>20</v></c>", "|~~20~~", "struck_text"},
        {"<c t='e'><v>#REF!</v></c>", "|#REF!", "error"},
        {"<c><f>H1</f><v>0</v></c>", "|=H1", "uncalculated"},
        {"<c t='str'><f>H1</f></c>", "|=H1", "uncalculated"},
        {"<c><f>H1</f><v>20</v></c>", "|20[?]", "stale"},
        {"<c t='str'><v>2_x000d_0_x005F_x000D__xD842__xDFB7_</v></c>", "|2\n0_x000D_𠮷", ""},
    }));
    const std::string file =
        workbook(one_row("<c><v>1</v></c>" + cell), "", "<calcPr fullCalcOnLoad='1'/>");
    CHECK(rows_of(file) == Lines{"1:1" + text});
    CHECK(warnings_of(file) == (warning.empty() ? Lines() : Lines{"1:" + warning}));
}

TEST_CASE("xlsx: a calculated 0 is a value", "[read]") {
    CHECK(rows_of(workbook(one_row("<c><f>H1</f><v>0</v></c>"), "", "<calcPr calcId='1'/>")) ==
          Lines{"1:0"});
}

TEST_CASE("xlsx: a number that a conditional format may strike out or hide is in doubt", "[read]") {
    const std::string format = GENERATE(
        as<std::string>(),
        "<conditionalFormatting sqref='H9 B1:B2'><cfRule dxfId='0'/></conditionalFormatting>",
        "<conditionalFormatting sqref='B1'><cfRule><iconSet showValue='0'/></cfRule>"
        "</conditionalFormatting>",
        "<extLst><ext><x:conditionalFormattings><x:conditionalFormatting><x:cfRule><x:dxf><font>"
        "<strike/></font></x:dxf></x:cfRule><m:sqref>B1</m:sqref></x:conditionalFormatting>"
        "</x:conditionalFormattings></ext></extLst>");
    const std::string file = workbook(one_row("<c><v>25</v></c><c><v>20</v></c>") + format);
    CHECK(rows_of(file) == Lines{"1:25|20[?]"});
    CHECK(warnings_of(file) == Lines{"1:conditional"});
}

TEST_CASE("xlsx: a number under a shape is in doubt, and one beside it is not", "[read]") {
    const std::string file = workbook(
        "<sheetData><row r='2'><c><v>20</v></c><c><v>25</v></c></row></sheetData><drawing/>");
    CHECK(rows_of(file) == Lines{"2:20[?]|25"});
    CHECK(warnings_of(file) == Lines{"2:drawn_shape"});
}

TEST_CASE("xlsx: the rows that a filter hides are read, and those hidden above it are not",
          "[read]") {
    const std::string file = workbook(
        "<sheetData><row hidden='1'><c><v>9</v></c></row><row><c><v>1</v></c></row>"
        "<row hidden='1'><c><v>2</v></c></row><row><c><v>3</v></c></row></sheetData><autoFilter "
        "ref='A2:A4'/>");
    CHECK(rows_of(file) == Lines{"2:1", "3:2", "4:3"});
    CHECK(warnings_of(file) == Lines{"1:hidden_row"});
}
