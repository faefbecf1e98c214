#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/sheets.h"

#include <random>

namespace kijun::test {
namespace {

std::string in_random_widths(std::string_view text, std::mt19937& random) {
    std::string changed;
    for (char32_t c : code_points(text)) {
        if (random() % 2 == 0) {
            c = c == U' ' ? U'　' : c > U' ' && c <= U'~' ? c + 0xFEE0 : c;
        }
        append_code_point(changed, c);
    }
    return changed;
}

void shift_and_widen(Row& row, std::mt19937& random) {
    std::vector<std::string> cells;
    for (const std::string& cell : row.cells) {
        if (!trim(cell).empty()) {
            cells.resize(cells.size() + random() % 3);
            cells.push_back(in_random_widths(cell, random));
        }
    }
    row.cells = std::move(cells);
}

TEST_CASE("the heading gives the area, its hierarchy, the office and the date", "[sheet]") {
    const Sheet sheet = read_sheet(sample_text("mihon.md"));
    CHECK(sheet.area.full_name() == "架空県/見本町");
    CHECK(sheet.primary_division == "南部");
    CHECK(sheet.municipal_group == "見本湾岸");
    CHECK(sheet.office == "架空地方気象台");
    CHECK(sheet.as_of == Date{2026, 5, 28});
    CHECK(sheet.layout == Layout::levels);
    CHECK(sheet.criteria.size() == 50);
    CHECK(sheet.criteria.back().warning.name() == "レベル2氾濫注意報");
}

TEST_CASE("shifting rows and changing character width never changes a sheet", "[sheet][property]") {
    std::mt19937 random(20260528);
    for (const std::string& path : sheet_paths()) {
        const std::string text = read_file(path);
        const Sheet original = read_sheet(text);
        for (int round = 0; round < 8; ++round) {
            CAPTURE(path, round);
            Grid grid = read_document(text, path).at(0);
            for (Row& row : grid.rows) {
                shift_and_widen(row, random);
            }
            const Sheet changed = SheetReader().read(grid).at(0);
            REQUIRE(readings(changed) == readings(original));
            CHECK(changed.area == original.area);
            CHECK(changed.as_of == original.as_of);
            CHECK(changed.notices == original.notices);
        }
    }
}

TEST_CASE("a sheet with only spaces between its cells gives the same rows", "[sheet]") {
    for (const std::string& path : sheet_paths()) {
        CAPTURE(path);
        const std::string text = read_file(path);
        Grid grid = read_document(text, path).at(0);
        for (Row& row : grid.rows) {
            row.cells = {join(row.cells, " ")};
        }
        const auto found = readings(SheetReader().read(grid).at(0));
        const auto expected = readings(read_sheet(text));
        for (std::size_t i = 0; i < std::max(found.size(), expected.size()); ++i) {
            REQUIRE(found.at(i) == expected.at(i));
        }
    }
}

TEST_CASE("the area may be named in other ways", "[sheet]") {
    const std::string heading = GENERATE("試験市\n府県予報区\t架空県", "試験市 府県予報区：架空県",
                                         "市町村\t試験市\n府県 予報区\t架空 県");
    CHECK(read_sheet(edited(sample_text("shiken.tsv"), "試験市\t府県予報区\t架空県", heading))
              .area.full_name() == "架空県/試験市");
}

TEST_CASE("a sheet cut off anywhere in its table is refused", "[sheet][property]") {
    const std::string text = sample_text(GENERATE("mihon.md", "shiken.tsv"));
    const std::size_t end = text.rfind("別紙3") + std::string_view("別紙").size();
    for (std::size_t size = end; size > 200; size -= size + 30 > end ? 1 : 61) {
        CAPTURE(text.substr(size - 40, 40));
        CHECK_THROWS_AS(read_sheet(text.substr(0, size)), InputError);
    }
}

TEST_CASE("--partial takes a cut-off sheet, and marks it", "[sheet]") {
    const std::string text = sample_text("shiken.tsv");
    const std::string cut = text.substr(0, text.find("\t乾燥"));
    CHECK_THROWS_WITH(read_sheet(cut), has("test.txt:43:") && has("cut off") && has("--partial"));
    const Sheet sheet = read_sheet(cut, {.partial = true});
    CHECK(sheet.partial);
    CHECK(sheet.criteria.back().warning.name() == "濃霧注意報");
}

TEST_CASE("a sheet whose footnote is lost, or cut short, is cut off", "[sheet]") {
    const std::string text = read_file("samples/sheets/2025-05-29/mihon.tsv");
    const std::string lost = text.substr(0, text.rfind("*2"));
    CHECK_THROWS_WITH(read_sheet(lost), has("cut off") && has("*2") && has("--partial"));
    CHECK(read_sheet(lost, {.partial = true}).partial);
    CHECK_THROWS_WITH(read_sheet(text.substr(0, text.rfind("の値"))), has("inside a note"));
    CHECK_FALSE(read_sheet(trim(text)).partial);
}

TEST_CASE("a file that ends in the heading of its second sheet is cut off", "[sheet]") {
    const std::string rest =
        GENERATE("警報・注意", "警報・注意報発表基準一覧表\n令和7年5月29日現在\n");
    CHECK_THROWS_WITH(read_sheet(sample_text("shiken.tsv") + "\n" + rest), has("further sheet"));
}

TEST_CASE("a row in which the file ends, or whose number is in doubt, is unparsed", "[sheet]") {
    const std::string text = small_sheet("注意報|洪水|流域雨量指数基準|甲川流域=14");
    CHECK(read_sheet(text).criteria.at(0).rule->status() == Status::rule);
    for (const std::string& other : {std::string(trim(text)), edited(text, "=14", "=14[?]")}) {
        const Sheet sheet = read_sheet(other);
        CHECK(sheet.criteria.at(0).rule->status() == Status::unparsed);
        CHECK(sheet.criteria.at(0).rule->text == "甲川流域=14[?]");
    }
}

TEST_CASE("a file of sheets with a page that was not read is cut off", "[sheet]") {
    Grid grid = read_document(sample_text("shiken.tsv"), "in").at(0);
    grid.warnings.push_back({99, Phrase("formats.pdf.page_picture", {{"page", 2}})});
    CHECK_THROWS_WITH(SheetReader().read(grid), has("cut off") && has("page 2"));
    CHECK(SheetReader({.partial = true}).read(grid).size() == 1);
}

TEST_CASE("a sheet may have 200 footnotes and no more", "[sheet]") {
    std::string text = small_sheet("注意報|波浪|有義波高|3.0m");
    for (int number = 1; number <= 200; ++number) {
        text += "*" + std::to_string(number) + " 注記です。\n";
    }
    CHECK(read_sheet(text).footnotes.size() == 200);
    CHECK_THROWS_WITH(read_sheet(text + "*201 注記です。\n"), has("200 footnotes at most"));
}

TEST_CASE("a sheet's date may be written as offices write it", "[sheet]") {
    const std::string date = GENERATE("令和8（2026）年5月28日", "2026年（令和8年）5月28日",
                                      "令8.5.28", "R8.5.28", "令和8年5月28日（木）");
    CHECK(read_sheet(edited(sample_text("shiken.tsv"), "令和8年5月28日", date)).as_of ==
          Date{2026, 5, 28});
}

TEST_CASE("a sheet needs one possible date", "[sheet]") {
    const std::string text = sample_text("shiken.tsv");
    const std::string undated = edited(text, "令和8年5月28日現在", "");
    CHECK_THROWS_WITH(read_sheet(undated), has("test.txt:1:") && has("no date"));
    CHECK(read_sheet(undated, {.as_of = Date{2026, 7, 1}}).as_of == Date{2026, 7, 1});
    CHECK_THROWS_WITH(read_sheet(edited(text, "5月28日", "2月30日")), has("test.txt:3:"));
    CHECK(read_sheet(edited(text, "令和8年", "令和元年")).as_of == Date{2019, 5, 28});
    CHECK_THROWS_WITH(read_sheet(text, {.as_of = Date{2026, 7, 1}}),
                      has("--as-of says 2026-07-01"));
}

TEST_CASE("one file may hold several sheets", "[sheet]") {
    const std::vector<Sheet> sheets =
        SheetReader().read(sample_text("shiken.tsv") + "\n" + sample_text("mogi.tsv"), "two.tsv");
    REQUIRE(sheets.size() == 2);
    CHECK(readings(sheets[0]) == readings(read_sheet(sample_text("shiken.tsv"))));
    CHECK(readings(sheets[1]) == readings(read_sheet(sample_text("mogi.tsv"))));
}

TEST_CASE("other documents are not sheets", "[sheet]") {
    CHECK(SheetReader().read("暴風警報が出たら連絡する\n担当\t防災課\n", "memo.txt").empty());
    CHECK(SheetReader().read("", "empty.txt").empty());
}

TEST_CASE("a row that a whole sheet lacks is reported", "[sheet]") {
    const Sheet sheet = read_sheet(edited(sample_text("shiken.tsv"), "\t濃霧\t視程\t100m\t\n", ""));
    CHECK(sheet.notices.front().kind == Notice::Kind::incomplete);
    CHECK(sheet.notices.front().cause.english() == "no row for 濃霧注意報");
}

} // namespace
} // namespace kijun::test
