// Word's XML written by hand. Whole sheets from LibreOffice are in tests/e2e/test_formats.py.
#include "formats/grid_text.h"
#include "formats/make_zip.h"
#include "support/catch.h"

#include <algorithm>

using namespace kijun;
using namespace kijun::test;

namespace {

std::string word_file(const std::string& body, const std::string& styles = "",
                      const std::string& numbering = "") {
    return make_zip(
        {{"word/document.xml", "<?xml version='1.0'?><w:document a='>'><w:body>" + body +
                                   "<w:sectPr/></w:body></w:document>\n"},
         {"word/styles.xml", "<styles>" + styles + "</styles>"},
         {"word/numbering.xml", "<numbering>" + numbering + "</numbering>"},
         {"word/footnotes.xml",
          "<notes><footnote id='0'><p><r><t>unused</t></r></p></footnote>"
          "<footnote id='7'><p><r><footnoteRef/><t>note</t></r></p></footnote></notes>"}});
}

std::string w_run(const std::string& text, const std::string& properties = "") {
    return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>";
}

std::string w_paragraph(const std::string& content, const std::string& properties = "") {
    return "<w:p><w:pPr>" + properties + "</w:pPr>" + content + "</w:p>";
}

std::string w_line(const std::string& text, const std::string& properties = "") {
    return w_paragraph(w_run(text), properties);
}

std::string w_cell(const std::string& text, const std::string& properties = "") {
    return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" + w_line(text) + "</w:tc>";
}

std::string w_row(const std::string& cells, const std::string& properties = "") {
    return "<w:tr><w:trPr>" + properties + "</w:trPr>" + cells + "</w:tr>";
}

std::string w_table(const std::string& rows) {
    return "<w:tbl>" + rows + "</w:tbl>";
}

std::string w_field(const std::string& instruction, const std::string& result = "") {
    return "<r><fldChar fldCharType='begin'/></r>" + instruction +
           (result.empty() ? "" : "<r><fldChar fldCharType='separate'/></r>" + w_run(result)) +
           "<r><fldChar fldCharType='end'/></r>";
}

std::string w_code(const std::string& text) {
    return "<r><instrText>" + text + "</instrText></r>";
}

const std::string merge_first = "<w:vMerge w:val='restart'/>";
const std::string merge_rest = "<w:vMerge/>";

} // namespace

TEST_CASE("docx: paragraphs and merged tables come in order", "[read]") {
    const std::string span = "<w:gridSpan w:val='2'/>";
    const std::string file =
        word_file(w_line("title") +
                  w_table(w_row(w_cell("警報", merge_first) + w_cell("暴風") + w_cell("20")) +
                          w_row(w_cell("", merge_rest) + w_cell("波浪", span)) +
                          w_row(w_cell("a"), "<w:gridBefore w:val='2'/>") +
                          w_row(w_cell("注意報", span) + w_cell("12"))) +
                  w_paragraph(w_run("a") + "<r><tab/><tab/></r>" + w_run("b")));
    CHECK(rows_of(file) ==
          Lines{"1:title", "2:警報|暴風|20", "3:警報|波浪", "4:警報||a", "5:注意報|12", "6:a|b"});
    const Grid grid = read_document(file, "in").at(0);
    CHECK(grid.rows.at(0).table == 0);
    CHECK(grid.rows.at(1).table == 1);
    CHECK(grid.rows.at(1).page == 0);
}

TEST_CASE("docx: a paragraph has the text that Word shows", "[read]") {
    const auto [xml, text] = GENERATE(table<std::string, std::string>({
        {"<del><r><delText>25</delText></r></del><ins>" + w_run("20") + "</ins>", "20"},
        {"<moveFrom>" + w_run("1") + "</moveFrom><moveTo>" + w_run("20") + "</moveTo>", "20"},
        {w_run("20", "<rPrChange><rPr><strike/></rPr></rPrChange>"), "20"},
        {w_run("1", "<vanish/>") + w_run("20", "<vanish val='0'/>"), "20"},
        {w_run("1", "<color val='FFFFFF'/>") + w_run("20"), "20"},
        {w_run("20", "<color val='FFFFFF'/><shd val='clear' fill='000080'/>"), "20"},
        {w_run("2", "<strike/>") + w_run("5", "<dstrike/>") + w_run("20"), "~~25~~20"},
        {w_run("20") + w_run("1", "<vertAlign val='superscript'/>"), "20*1"},
        {"<r><ruby><rt>" + w_run("しも") + "</rt><rubyBase>" + w_run("霜") +
             "</rubyBase></ruby></r>",
         "霜"},
        {"<sdt><sdtPr><t>x</t></sdtPr><sdtContent>" + w_run("20") + "</sdtContent></sdt>", "20"},
        {w_field(w_code("IF ") + w_field(w_code("PAGE"), "1"), "20"), "20"},
        {w_field(w_code("eq \\o\\ac(○,1)")) + w_run("30cm"), "①30cm"},
        {w_field(w_code("EQ \\* jc2 \\o\\ad(\\s\\up 9(しも),霜)")), "霜"},
        {w_field(w_code("eq \\f(1,2)")), "{eq \\f(1,2)}"},
        {w_field(w_code("XE 9")) + w_run("20"), "20"},
        {"<r><noBreakHyphen/><t>4</t><sym font='Symbol' char='F0B0'/><t>C</t></r>", "-4°C"},
    }));
    CHECK(rows_of(word_file(w_paragraph(xml))) == Lines{"1:" + text});
}

TEST_CASE("docx: styles hide and strike, and it is said where", "[read]") {
    const std::string file =
        word_file(w_paragraph(w_run("1", "<rStyle val='child'/>") + w_run("20")) +
                      w_line("25", "<pStyle val='old'/>") +
                      w_table("<tblPr><tblStyle val='grid'/></tblPr>" + w_row(w_cell("a")) +
                              w_row(w_cell("b"))),
                  "<style styleId='gone'><basedOn val='child'/><rPr><vanish/></rPr></style>"
                  "<style styleId='child'><basedOn val='gone'/></style>"
                  "<style styleId='old'><rPr><strike/></rPr></style><style styleId='grid'>"
                  "<tblStylePr type='firstRow'><rPr><strike/></rPr></tblStylePr></style>");
    CHECK(rows_of(file) == Lines{"1:20", "2:~~25~~", "3:~~a~~", "4:b"});
    CHECK(warnings_of(file) == Lines{"1:hidden_text", "2:struck_text", "3:struck_text"});
}

TEST_CASE("docx: deleted rows and paragraph ends are gone", "[read]") {
    CHECK(rows_of(word_file(w_table(w_row(w_cell("a", merge_first) + w_cell("1")) +
                                    w_row(w_cell("b", merge_first) + w_cell("2"), "<w:del/>") +
                                    w_row(w_cell("", merge_rest) + w_cell("3"))) +
                            w_line("20", "<rPr><del/></rPr>") + w_line("m/s"))) ==
          Lines{"1:a|1", "3:|3", "4:20m/s"});
}

TEST_CASE("docx: a text box is read once, a small inner table in its cell, a note last", "[read]") {
    const std::string box = "<txbxContent>" + w_line("box") + "</txbxContent>";
    CHECK(rows_of(word_file(
              w_paragraph("<r><mc:AlternateContent><mc:Choice><drawing>" + box +
                          "</drawing></mc:Choice><mc:Fallback><pict>" + box +
                          "</pict></mc:Fallback></mc:AlternateContent></r>" + w_run("text") +
                          "<r><footnoteReference id='7'/></r>") +
              w_table(w_row(w_cell("低温") + "<tc>" + w_table(w_row(w_cell("夏") + w_cell("a"))) +
                            "</tc>")))) == Lines{"1:text*1", "2:box", "3:低温|夏 a", "5:*1 note"});
}

TEST_CASE("docx: automatic numbers are shown", "[read]") {
    const auto item = [](const std::string& list) {
        return w_line("30cm", "<numPr><ilvl val='0'/><numId val='" + list + "'/></numPr>");
    };
    CHECK(rows_of(word_file(
              item("1") + item("1") + item("2") + item("0"), "",
              "<abstractNum abstractNumId='4'><lvl ilvl='0'><start val='1'/><lvlText val='%1'/>"
              "<numFmt val='decimalEnclosedCircle'/></lvl></abstractNum>"
              "<num numId='1'><abstractNumId val='4'/></num><num numId='2'><abstractNumId val='4'/>"
              "<lvlOverride ilvl='0'><startOverride val='1'/></lvlOverride></num>")) ==
          Lines{"1:① 30cm", "2:② 30cm", "3:① 30cm", "4:30cm"});
}

TEST_CASE("docx: a page break that is both asked for and saved counts once", "[read]") {
    const std::string saved = w_paragraph("<r><lastRenderedPageBreak/><t>b</t></r>");
    const std::string split_cell = "<tc>" + w_line("a") + saved + "</tc>";
    const Grid grid =
        read_document(word_file(w_line("a") + w_paragraph("<r><br type='page'/></r>") + saved +
                                saved + w_table(w_row(split_cell + split_cell)) + w_line("c")),
                      "in")
            .at(0);
    std::vector<int> pages(grid.rows.size());
    std::ranges::transform(grid.rows, pages.begin(), &Row::page);
    CHECK(pages == std::vector{1, 2, 3, 3, 4});
}

TEST_CASE("docx: nothing is lost between the pieces in which it is read", "[read]") {
    const std::string line = "<!-- <p> ' -->" + w_line("暴風警報<![CDATA[>]]>");
    CHECK(rows_of(word_file(repeated(line, 4000))).size() == 4000);
    const std::string chapter = repeated(w_line(repeated("章", 100)), 100);
    CHECK(rows_of(word_file(w_table(w_row("<tc>" + chapter + "</tc>")))).size() == 100);
}

TEST_CASE("docx: damage, depth and the old format are refused", "[read]") {
    using namespace std::string_literals;
    CHECK_THROWS_WITH(rows_of(word_file("<w:p>")), has("Word document is damaged"));
    CHECK_THROWS_WITH(rows_of(make_zip({{"word/document.xml", "<a><b><p/>"}})), has("cut off"));
    CHECK_THROWS_WITH(rows_of(word_file(repeated("<w:sdt>", 300))), has("levels of nested tags"));
    CHECK_THROWS_AS(rows_of("\xD0\xCF\x11\xE0W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0"s),
                    ForeignDocument);
}

TEST_CASE("docx: a section begins a page unless its own end says that it is continuous", "[read]") {
    const Grid grid =
        read_document(word_file(w_line("a", "<sectPr/>") +
                                w_line("b", "<sectPr><type val='continuous'/></sectPr>") +
                                w_line("c")),
                      "in")
            .at(0);
    CHECK(grid.rows.at(1).page == 1);
    CHECK(grid.rows.at(2).page == 2);
}

TEST_CASE("docx: a crossed cell is struck, and a line drawn in a table is reported", "[read]") {
    const std::string line = "<r><drawing><prstGeom prst='line'/></drawing></r>";
    const std::string file = word_file(
        w_table(w_row(w_cell("a") + w_cell("20", "<tcBorders><tr2bl val='single'/></tcBorders>")) +
                w_row("<tc>" + w_paragraph(line + w_run("25")) + "</tc>")));
    CHECK(rows_of(file) == Lines{"1:a|~~20~~", "2:25[?]"});
    CHECK(warnings_of(file) == Lines{"1:struck_text", "2:drawn_shape"});
}

TEST_CASE("docx: raised means above its neighbours", "[read]") {
    const std::string up = "<position val='4'/>";
    const std::string super = "<vertAlign val='superscript'/>";
    const std::string down = "<position val='-4'/>";
    const auto text_of = [](const std::string& xml) {
        return read_document(word_file(w_table(w_row("<tc>" + xml + "</tc>"))), "in")
            .at(0)
            .rows.at(0)
            .cells.at(0);
    };
    for (const std::string& all : {up, super, up + super, down}) {
        CHECK(text_of(w_paragraph(w_run("山地で", all) + w_run("1", all) + w_run("35cm", all) +
                                  w_run(" "))) == "山地で135cm");
        CHECK(text_of(w_paragraph(w_run("19", all))) == "19");
    }
    CHECK(text_of(w_paragraph(w_run("山地で") + w_run("1", up) + w_run("35cm以上", up))) ==
          "山地で135cm以上");
    CHECK(text_of(w_paragraph(w_run("20") + w_run("1", up))) == "20*1");
    CHECK(text_of(w_paragraph(w_run("20", up) + w_run("1", up + super))) == "20*1");
    CHECK(text_of(w_paragraph(w_run("雨量20", down) + w_run("1"))) == "雨量20*1");
    CHECK(text_of(w_paragraph(w_run("R") + w_run("1", down) + w_run("=45"))) == "R1=45");
    CHECK(text_of(w_line("20") + w_paragraph(w_run("1", super))) == "20\n*1");
}

TEST_CASE("docx: the body is the part that the package names", "[read]") {
    const auto part = [](const std::string& text) {
        return "<document><body>" + w_line(text) + "</body></document>";
    };
    std::vector<ZipFile> parts = {
        {"[Content_Types].xml",
         "<Types><Override ContentType='wordprocessingml.document.main+xml'/></Types>"},
        {"_rels/.rels", "<R><Relationship Type='x/officeDocument' Target='/text/main22.xml'/></R>"},
        {"text/main22.xml", part("named")}};
    CHECK(rows_of(make_zip(parts)) == Lines{"1:named"});
    parts.push_back({"word/document.xml", part("stale")});
    CHECK(rows_of(make_zip(parts)) == Lines{"1:named"});
}

TEST_CASE("docx: white text shows on every dark part of a table's style", "[read]") {
    const auto [region, look, shown] = GENERATE(table<std::string, std::string, Lines>({
        {"band1Vert", "0200", {"1:a||c", "2:d||f"}},
        {"band2Vert", "0200", {"1:|b", "2:|e"}},
        {"band1Vert", "0280", {"1:|b", "2:|e"}},
        {"band1Horz", "0420", {"2:d|e|f"}},
        {"nwCell", "06A0", {"1:a"}},
        {"seCell", "0740", {"2:||f"}},
    }));
    const std::string file =
        word_file(w_table("<tblPr><tblStyle val='T'/><tblLook val='" + look + "'/></tblPr>" +
                          w_row(w_cell("a") + w_cell("b") + w_cell("c")) +
                          w_row(w_cell("d") + w_cell("e") + w_cell("f"))),
                  "<style styleId='T'><rPr><color val='FFFFFF'/></rPr><tblStylePr type='" + region +
                      "'><tcPr><shd val='clear' fill='000000'/></tcPr></tblStylePr></style>");
    CHECK(rows_of(file) == shown);
}

TEST_CASE("docx: what cannot be read is never a value or a blank", "[read]") {
    const std::string line = "<r><drawing><prstGeom prst='line'/></drawing></r>";
    CHECK(rows_of(word_file(w_table(w_row(w_cell("a") + "<tc>" + w_paragraph(w_run("25") + line) +
                                          "</tc><tc><altChunk/></tc>")))) ==
          Lines{"1:a|25[?]|[document]"});
    CHECK_THROWS_AS(
        rows_of(word_file(w_paragraph("<r><fldChar fldCharType='begin'/></r>") + w_line("20"))),
        InputError);
}

TEST_CASE("docx: each byte of a cell knows its text element", "[read]") {
    const std::vector<std::string> texts = {" a", "b ", "cd", " e", "label", "f", "g", "", "h"};
    const auto run = [&](std::size_t i) { return w_run(texts.at(i)); };
    const std::string file = word_file(
        w_paragraph(run(0) + run(1) + "<r><tab/></r>" + run(2) + "<r><br/></r>" + run(3)) +
        w_table(w_row(w_cell(texts[4], merge_first) + "<tc>" +
                      w_table(w_row(w_cell(texts[5]) + w_cell(texts[6]))) + "</tc>") +
                w_row(w_cell(texts[7], merge_rest) + w_cell(texts[8]))));
    const Grid grid = read_document(file, "in").at(0);
    Lines traced;
    for (const Row& row : grid.rows) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            std::string cell(row.cells[i].size(), '_');
            for (const TextOrigin& origin : row.origins.at(i)) {
                cell.replace(origin.at, origin.size, texts.at(origin.text), origin.offset,
                             origin.size);
            }
            traced.push_back(cell);
        }
    }
    CHECK(traced == Lines{"ab", "cd", "e", "label", "f_g", "label", "h"});
}

TEST_CASE("docx: a row knows the number that its page shows, and a note its place", "[read]") {
    const std::string next_page = "<r><lastRenderedPageBreak/></r>";
    const Grid grid =
        read_document(
            word_file(w_line("cover", "<sectPr/>") + w_paragraph(next_page + w_run("one")) +
                      w_paragraph(next_page + w_run("two") + "<r><footnoteReference id='7'/></r>",
                                  "<sectPr><pgNumType start='1'/></sectPr>")),
            "in")
            .at(0);
    REQUIRE(grid.rows.size() == 4);
    CHECK(grid.rows[2].page == 3);
    CHECK(grid.rows[2].page_number == 2);
    CHECK(grid.rows[3].story == Story::note);
    CHECK(grid.rows[3].anchor == grid.rows[2].line);
}
