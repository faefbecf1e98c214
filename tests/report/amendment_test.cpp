#include "kijun/report/amendment/amendment.h"

#include "kijun/base/error.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/report/diff/diff_table.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/xlsx.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <algorithm>

using namespace kijun;
using namespace kijun::test;

namespace {

/// All the XML of a workbook.
std::string parts_of(const std::string& bytes) {
    std::string xml;
    for_each_member(bytes, "book.zip",
                    [&xml](const ArchiveMember& member) { xml += member.bytes; });
    return xml;
}

Diff diff_of(const std::string& before, const std::string& after) {
    const Scratch scratch;
    return diff_files(scratch.write("a.tsv", small_sheet(before)),
                      scratch.write("b.tsv", small_sheet(after)), {});
}

} // namespace

TEST_CASE("the 新旧対照表 has both rules, their dates and the source", "[diff]") {
    const auto tables = amendments_of(diff_stored(Database(samples().database()), "", {}));
    REQUIRE(tables.size() == 2);
    const Amendment& table = *std::ranges::find(tables, "見本町", &Amendment::name);
    CHECK(table.subtitle == "見本町（架空県）");
    CHECK(table.headings.at(2) == "新（令和8年11月26日現在）");
    CHECK(table.headings.at(1) == "旧（令和8年5月28日現在）");
    const AmendmentRow& snow = table.rows.at(2);
    CHECK(snow.label == "大雪警報\n降雪の深さ 山地");
    CHECK(snow.after == Runs{{"12時間降雪の深さ", false}, {"40cm", true}});
    CHECK(snow.before == Runs{{"12時間降雪の深さ", false}, {"35cm", true}});
    CHECK(snow.remarks == "遅く到達\n12時間降雪の深さ 35 → 40cm（引上げ）");
    CHECK(plain_text(table.rows.at(3).before) == "（新設）");
    CHECK_THAT(table.notes.back(), has("出典：気象庁") && has("架空地方気象台"));
}

TEST_CASE("the 新旧対照表 says so when nothing changed, and needs two revisions", "[diff]") {
    const std::string row = "注意報|霜|最低気温3℃以下";
    CHECK(plain_text(amendments_of(diff_of(row, row)).at(0).rows.at(0).after) == "変更なし");
    CHECK_THROWS_AS(amendments_of({}), Error);
}

TEST_CASE("formulas and markup stay text in every format", "[diff]") {
    Diff diff = diff_of("注意報|霜|=1+1", "注意報|霜|=SUM(A1)&x");
    diff.areas[0].sheet.value().area.name = "<script>[1]/'";
    CHECK_THAT(amendment_html(amendments_of(diff)),
               has("&lt;script&gt;") && !has("<script") && has("&amp;"));
    CHECK_THAT(to_csv(diff_table(diff)), has(",'=1+1,'=SUM(A1)&x,"));
    const std::string xml = parts_of(amendment_xlsx(amendments_of(diff)));
    CHECK_THAT(xml, has("&lt;script&gt;[1]") && has("SUM(A1)&amp;x") && !has("<f>"));
    CHECK_THAT(xml, has("paperSize=\"9\"") && has("fitToPage=\"1\"") && has("<u/>"));
}

TEST_CASE("worksheets of one name are told apart", "[diff]") {
    const Worksheet sheet{"広川町", {10}, {{XlsxCell{runs_of("a")}}}};
    CHECK_THAT(parts_of(to_xlsx({sheet, sheet})),
               has("name=\"広川町\"") && has("name=\"広川町 2\""));
}

TEST_CASE("--output takes the format from the file's name", "[diff][cli]") {
    const Scratch scratch;
    for (const auto& [name, start] :
         {std::pair("a.XLSX", "PK"), std::pair("a.docx", "PK"),
          std::pair("a.html", "<!DOCTYPE html>"), std::pair("a.csv", "\xEF\xBB\xBF"),
          std::pair("a.txt", "架空県")}) {
        CHECK(samples().run({"diff", "見本町", "--output", scratch.path(name)}).out.empty());
        CHECK(read_file(scratch.path(name)).starts_with(start));
    }
}
