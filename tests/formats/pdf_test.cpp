// Small PDFs written by hand, each with one way of drawing. Whole sheets from real producers are
// in tests/e2e/test_formats.py.
#include "formats/grid_text.h"
#include "support/catch.h"
#include "support/files.h"

#include <fmt/format.h>

using namespace kijun::test;

namespace {

/// Courier at 10 points, whose characters are 6 wide. poppler does without the table of offsets.
std::string pdf(const std::vector<std::string>& pages, std::string_view annotations = "") {
    std::string objects;
    std::string kids;
    for (std::size_t i = 0; i < pages.size(); ++i) {
        kids += fmt::format("{} 0 R ", 2 * i + 3);
        objects +=
            fmt::format("{} 0 obj <</Type/Page /Parent 2 0 R /Contents {} 0 R "
                        "/Annots [{}]>> endobj\n"
                        "{} 0 obj <</Length {}>> stream\n{}\nendstream endobj\n",
                        2 * i + 3, 2 * i + 4, annotations, 2 * i + 4, pages[i].size(), pages[i]);
    }
    return fmt::format("%PDF-1.4\n1 0 obj <</Type/Catalog /Pages 2 0 R>> endobj\n"
                       "2 0 obj <</Type/Pages /Kids [{}] /Count {} /MediaBox [0 0 600 600] "
                       "/Resources <</ExtGState <</Clear <</ca 0>> /Half <</ca .5>> >> "
                       "/Font <</F <</Type/Font /Subtype/Type1 /BaseFont/Courier>> >> >>"
                       ">> endobj\n{}trailer <</Root 1 0 R>>\n%%EOF\n",
                       kids, pages.size(), objects);
}

std::string text(double x, double y, std::string_view words, int size = 10) {
    return fmt::format("BT /F {} Tf {} {} Td ({}) Tj ET ", size, x, y, words);
}

std::string box(int x, int y, int width, int height) {
    return fmt::format("{} {} {} {} re S ", x, y, width, height);
}

/// One row of two cells, each with room for ten characters on two lines.
const std::string two_cells = box(100, 100, 64, 26) + box(164, 100, 64, 26);

} // namespace

TEST_CASE("PDF: a merged cell's label goes to each of its rows", "[read]") {
    CHECK(rows_of(pdf({text(100, 200, "title") + box(100, 100, 50, 40) + box(150, 120, 50, 20) +
                       box(150, 100, 50, 20) + text(105, 117, "wind") + text(155, 126, "20") +
                       text(155, 106, "25") + text(100, 80, "note") + text(300, 20, "- 1 -")})) ==
          Lines{"1:title", "2:wind|20", "3:wind|25", "4:note"});
}

TEST_CASE("PDF: thin filled rectangles are rulings; shading, white lines and underlines are not",
          "[read]") {
    CHECK(rows_of(pdf({"100 100 100 .5 re 100 130 100 .5 re 100 100 .5 30 re 150 100 .5 30 re "
                       "200 100 .5 30 re f 105 116 20 .5 re f .9 g 100 100 50 15 re f 0 g "
                       "1 G 150 115 m 200 115 l S " +
                       text(105, 118, "a") + text(105, 104, "bc") + text(155, 118, "de") +
                       text(155, 104, "f")})) == Lines{"1:a\nbc|de\nf"});
}

TEST_CASE("PDF: only a full line is joined to the next", "[read]") {
    CHECK(rows_of(pdf({two_cells + text(102, 116, "snowfall 2") + text(102, 104, "5cm") +
                       text(166, 116, "limit 10") + text(166, 104, "24h")})) ==
          Lines{"1:snowfall 25cm|limit 10\n24h"});
}

TEST_CASE("PDF: a raised digit is a mark, and text drawn twice for bold is read once", "[read]") {
    CHECK(rows_of(pdf({two_cells + text(102, 110, "100") + text(120, 114, "2", 6) +
                       text(166, 110, "11") + text(166.3, 110, "11")})) == Lines{"1:100*2|11"});
}

TEST_CASE("PDF: text that overflows its cell or is clipped to it stays in it", "[read]") {
    CHECK(rows_of(pdf({two_cells + text(102, 110, "a long label") + "q 164 100 64 26 re W n " +
                       text(190, 104, "30%") + text(190, 80, "60%") + "Q"})) ==
          Lines{"1:a long label|30%[?]\n60%[?]"});
}

TEST_CASE("PDF: a table printed sideways is turned upright, and a watermark ignored", "[read]") {
    CHECK(rows_of(pdf({"0 1 -1 0 500 0 cm " + two_cells + text(102, 110, "wind") +
                       text(166, 110, "20") + "BT /F 30 Tf .7 .7 -.7 .7 170 100 Tm (7) Tj ET"})) ==
          Lines{"1:wind|20"});
}

TEST_CASE("PDF: a label that is drawn after the page's end belongs to the rows before it",
          "[read]") {
    const std::string first = box(100, 120, 50, 40) + text(105, 137, "warn") +
                              box(150, 140, 50, 20) + text(155, 146, "a") + box(150, 120, 50, 20) +
                              text(155, 126, "b") + box(100, 100, 50, 20) + box(150, 100, 20, 20) +
                              box(170, 100, 30, 20) + text(155, 106, "c") + text(175, 106, "1");
    const std::string second = box(100, 500, 50, 20) + text(105, 506, "advise") +
                               box(150, 500, 20, 20) + box(170, 500, 30, 20) + text(155, 506, "d") +
                               text(175, 506, "2");
    CHECK(rows_of(pdf({first, second})) ==
          Lines{"1:warn|a", "2:warn|b", "3:advise|c|1", "4:advise|d|2"});
}

TEST_CASE("PDF: an empty cell at the top of a page stays empty", "[read]") {
    const std::string head = box(100, 160, 100, 20) + text(105, 166, "kind") +
                             box(100, 140, 50, 20) + box(150, 140, 50, 20) +
                             text(105, 146, "name") + box(200, 140, 50, 40) +
                             text(205, 156, "value") + box(250, 140, 50, 40);
    const std::string last_cells = box(200, 120, 50, 20) + box(250, 120, 50, 20);
    const std::string first = head + box(100, 120, 50, 20) + box(150, 120, 50, 20) + last_cells +
                              text(105, 126, "wind") + text(205, 126, "18");
    const std::string second = head + box(100, 120, 100, 20) + last_cells + text(105, 126, "snow");
    CHECK(rows_of(pdf({first, second})).back() == "6:snow");
}

TEST_CASE("PDF: the office's name that opens a page of JMA's list of stations stands alone",
          "[real]") {
    SKIP_WITHOUT_SHARED();
    const auto grids = kijun::read_document(read_file(shared_path("data/ame_master.pdf")), "in");
    int offices = 0;
    for (const kijun::Row& row : grids.at(0).rows) {
        if (row.table > 0 && row.cells.front().ends_with("気象台管理")) {
            CAPTURE(row.page);
            CHECK(row.cells == Lines{row.cells.front()});
            ++offices;
        }
    }
    CHECK(offices > 40);
}

TEST_CASE("PDF: a row that the page's end has split is one row", "[read]") {
    CHECK(rows_of(pdf({two_cells + text(102, 110, "dry") + text(166, 104, "30%"),
                       two_cells + text(166, 116, "and 60%")})) == Lines{"1:dry|30%\nand 60%"});
}

TEST_CASE("PDF: a label that is as wide as its cell ends with its row", "[read]") {
    const std::string cells = box(100, 100, 40, 24) + box(140, 100, 40, 24);
    CHECK(rows_of(pdf({cells + text(101, 109, "000000") + text(141, 114, "111111") +
                           text(141, 103, "222222"),
                       cells + text(101, 109, "0000") + text(141, 109, "3")}))
              .size() == 2);
}

TEST_CASE("PDF: a table that is the same as the last page's is no continuation of it", "[read]") {
    std::string table;
    for (int row = 0; row < 6; ++row) {
        const int y = 300 - 20 * row;
        table += box(100, y, 50, 20) + box(150, y, 50, 20) + text(105, y + 6, std::to_string(row));
    }
    CHECK(rows_of(pdf({table, table})).back() == "12:5");
}

TEST_CASE("PDF: a line that runs off the page is kept whole", "[read]") {
    CHECK(rows_of(pdf({text(580, 100, "30% and 60%") + text(700, 50, "hidden")})) ==
          Lines{"1:30% and 60%"});
}

TEST_CASE("PDF: the invisible text of OCR is not trusted", "[read]") {
    CHECK_THROWS_WITH(rows_of(pdf({two_cells + "3 Tr " + text(102, 110, "20")})),
                      has("no text layer"));
}

TEST_CASE("PDF: a page that cannot be drawn whole is refused", "[read]") {
    CHECK_THROWS_WITH(rows_of(pdf({text(1, 1, "a"), "BT /Lost 9 Tf (20) Tj ET"})),
                      has("damaged after page 1"));
}

TEST_CASE("PDF: text that cannot be seen is left out, with a warning", "[read]") {
    const std::string one = text(166, 110, "1");
    const std::string hidden =
        GENERATE_COPY("1 g " + one, "3 Tr " + one, "/Clear gs " + one, "0 0 0 0 k " + one,
                      ".5 g 165 105 7 15 re f " + one, one + "1 g 165 105 7 15 re f",
                      one + "1 g 163 112 m 169 100 l 175 112 l 169 124 l f",
                      one + "1 G 12 w 165 113 m 172 113 l S", "0 0 0 0 re W n " + one,
                      "BT /F .2 Tf 166 110 Td (1) Tj ET");
    const std::string file = pdf({two_cells + text(102, 110, "wind") + text(100, 200, "title") +
                                  "q " + hidden + " Q " + text(172, 110, "20")});
    CHECK(rows_of(file) == Lines{"1:title", "2:wind|20"});
    CHECK(warnings_of(file) == Lines{"2:hidden_text"});
}

TEST_CASE("PDF: white on a dark fill, and text under a marker or in a frame, is read", "[read]") {
    const std::string value = text(166, 110, "20");
    const std::string shown = GENERATE_COPY(
        "0 0 .5 rg 164 100 64 26 re f 1 g " + value, value + "/Half gs 1 1 0 rg 165 105 20 15 re f",
        value + "1 g 90 90 200 60 re 95 95 190 50 re f*", value + "166 108.8 m 178 108.8 l S",
        "166 113 m 178 113 l S 1 g 165 105 20 15 re f 0 g " + value);
    const std::string file = pdf({two_cells + text(102, 110, "wind") + shown});
    CHECK(rows_of(file) == Lines{"1:wind|20"});
    CHECK(warnings_of(file).empty());
}

TEST_CASE("PDF: a line through text strikes it out, however it is drawn", "[read]") {
    const std::string page = two_cells + text(102, 110, "wind") + text(166, 110, "2520");
    const std::string file =
        GENERATE_COPY(pdf({page + "166 113 m 178 113 l S"}), pdf({page + "166 112.5 12 .6 re f"}),
                      pdf({page + "1 0 0 RG 166 112 m 178 112 l 166 114.5 m 178 114.5 l S"}),
                      pdf({page + "166 111 m 178 116 l S"}),
                      pdf({page}, "<</Subtype/StrikeOut /C [1 0 0] /Rect [166 108 178 118] "
                                  "/QuadPoints [166 118 178 118 166 108 178 108]>>"));
    CHECK(rows_of(file) == Lines{"1:wind|~~25~~20"});
    CHECK(warnings_of(file) == Lines{"1:struck_text"});
}

TEST_CASE("PDF: text that is clipped or off the page is reported", "[read]") {
    CHECK(warnings_of(pdf({two_cells + "q 172 100 50 26 re W n " + text(166, 110, "120") + "Q"})) ==
          Lines{"1:on_page"});
    CHECK(warnings_of(pdf({text(9, 9, "a") + text(700, 50, "b")})) == Lines{"1:hidden_text"});
}

TEST_CASE("PDF: a long document is read in order, without the pages that cannot be", "[read]") {
    std::vector<std::string> pages(60);
    for (std::size_t i = 0; i < pages.size(); ++i) {
        pages[i] = text(100, 100, "p" + std::to_string(i + 1));
    }
    pages[10] = "BT /Lost 9 Tf (20) Tj ET";
    pages[21] = "600 0 0 600 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI";
    const kijun::Grid grid = kijun::read_document(pdf(pages), "in").at(0);
    REQUIRE(grid.rows.size() == 58);
    for (const kijun::Row& row : grid.rows) {
        CHECK(row.cells == Lines{"p" + std::to_string(row.page)});
    }
    CHECK(warnings_of(pdf(pages)) == Lines{"11:page_damaged", "21:page_picture"});
}
