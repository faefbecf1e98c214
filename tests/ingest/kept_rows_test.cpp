#include "kijun/ingest/kept_rows.h"

#include "formats/make_zip.h"
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "kijun/store/source.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

std::string worksheet_row(const std::vector<std::string>& cells, const std::string& attributes) {
    return "<row" + attributes + "><c t='inlineStr'><is><t>" +
           join(cells, "</t></is></c><c t='inlineStr'><is><t>") + "</t></is></c></row>";
}

/// A sheet with a hidden row, a hidden worksheet and a worksheet of memos, which all say 秘密.
std::string workbook_with_secrets() {
    std::string rows;
    const std::vector<Grid> grids = read_document(sample_text("shiken.tsv"), "sheet");
    for (const Row& row : grids.at(0).rows) {
        rows += worksheet_row(row.cells, "");
    }
    const auto worksheet = [](const std::string& content) {
        return "<worksheet><sheetData>" + content + "</sheetData></worksheet>";
    };
    return make_zip({{"xl/workbook.xml", "<workbook><sheets><sheet name='基準' r:id='1'/>"
                                         "<sheet name='秘密の名簿' r:id='2' state='hidden'/>"
                                         "<sheet name='メモ' r:id='3'/></sheets></workbook>"},
                     {"xl/_rels/workbook.xml.rels",
                      "<Relationships><Relationship Id='1' Type='/worksheet' Target='1.xml'/>"
                      "<Relationship Id='2' Type='/worksheet' Target='2.xml'/>"
                      "<Relationship Id='3' Type='/worksheet' Target='3.xml'/></Relationships>"},
                     {"xl/1.xml", worksheet(rows + worksheet_row({"秘密の案"}, " hidden='1'"))},
                     {"xl/2.xml", worksheet(worksheet_row({"秘密の電話番号"}, ""))},
                     {"xl/3.xml", worksheet(worksheet_row({"秘密のメモ"}, ""))}});
}

void check_keeps_only_criteria(const Workspace& workspace) {
    const std::string kept = load_source(Database(workspace.database()), 1).bytes;
    CHECK(is_kept_rows(kept));
    CHECK_THAT(kept, has("20m/s") && !has("秘密"));
    CHECK_THAT(read_file(workspace.database()), !has("秘密"));
    CHECK(workspace.rows("SELECT 1 FROM import_warnings WHERE kind = 'unseen'").size() == 2);
    CHECK(workspace.run({"check"}).status == 0);
}

TEST_CASE("what an import leaves out is told, and not stored", "[import]") {
    const Workspace workspace;
    const std::string file = workbook_with_secrets();
    CHECK_THAT(workspace.import_text(file).err, has("秘密の名簿") && has("秘密の案"));
    check_keeps_only_criteria(workspace);
    CHECK(workspace.rows("SELECT sha256 FROM _source").at(0) == sha256_of(file));

    const auto criteria = workspace.rows("SELECT * FROM criteria");
    const auto warnings = workspace.rows("SELECT * FROM import_warnings");
    CHECK(workspace.run({"reparse"}).status == 0);
    CHECK(workspace.rows("SELECT * FROM criteria") == criteria);
    CHECK(workspace.rows("SELECT * FROM import_warnings") == warnings);
}

TEST_CASE("reparse cuts a whole stored file down to its sheet", "[import]") {
    const Workspace workspace;
    const std::string file = workbook_with_secrets();
    workspace.import_text(file);
    Transaction transaction(workspace.database());
    trim_source(transaction.database(), 1, file);
    transaction.commit();
    REQUIRE(load_source(Database(workspace.database()), 1).bytes == file);

    CHECK(workspace.run({"reparse"}).status == 0);
    check_keeps_only_criteria(workspace);
}

TEST_CASE("kept rows come back as they were", "[import]") {
    const Grid grid{.name = "a,\"b\"", .rows = {{7, {"", "x\r\n\"y\", z", "kijun rows"}}}};
    std::string kept;
    keep_rows(grid, kept);
    keep_rows({.name = "c", .may_be_cut = true}, kept);
    const std::vector<Grid> grids = read_kept_rows(kept, "in");
    REQUIRE(grids.size() == 2);
    CHECK(grids[0].name == grid.name);
    CHECK(grids[0].rows.at(0).line == 7);
    CHECK(grids[0].rows.at(0).cells == grid.rows[0].cells);
    CHECK_FALSE(grids[0].may_be_cut);
    CHECK(grids[1].may_be_cut);
}

} // namespace
} // namespace kijun::test
