// Sheets that look whole and are not: each is refused, or gives `unknown`.
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

std::string next_revision(const std::string& sheet) {
    return edited(sheet, "5月28日", "12月1日");
}

std::string as_web_table(const std::string& text) {
    std::string page = "<html><body><table>\n";
    const std::vector<Grid> grids = read_document(text, "sheet");
    for (const Row& row : grids.at(0).rows) {
        page += "<tr><td>" + join(row.cells, "</td><td>") + "</td></tr>\n";
    }
    return page + "</table></body></html>\n";
}

void check_needs_confirming(const std::string& earlier, const std::string& revised,
                            const std::string& named) {
    const Workspace workspace;
    REQUIRE(workspace.import_text(earlier).status == 0);
    const Run refused = workspace.import_text(revised);
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has(named) && has("2026-05-28") && has("--accept-loss"));
    CHECK(workspace.rows("SELECT 1 FROM revisions").size() == 1);
    CHECK(workspace.import_text(revised, {"--accept-loss"}).status == 0);
    CHECK(workspace.rows("SELECT 1 FROM revisions").size() == 2);
    CHECK(workspace.import_text(revised).status == 0);
}

TEST_CASE("a revision without a warning's row is a loss, and one with a blank is not", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    check_needs_confirming(sheet, next_revision(edited(sheet, "\t濃霧\t視程\t100m\t\n", "")),
                           "濃霧注意報");
    const Workspace workspace;
    REQUIRE(workspace.import_text(sheet).status == 0);
    CHECK(workspace.import_text(next_revision(edited(sheet, "視程\t100m", "視程\t"))).status == 0);
}

TEST_CASE("a hidden value does not end a criterion unasked", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    check_needs_confirming(
        sheet, edited(as_web_table(next_revision(sheet)), ">100m<", "><span hidden>100m</span><"),
        "濃霧注意報");
}

TEST_CASE("a cut before an unmarked note does not end provisional criteria", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    const std::string noted = sheet + "\n当分の間、暫定基準で運用します。\n";
    check_needs_confirming(noted, next_revision(sheet), "暫定基準で運用");

    const Workspace workspace;
    REQUIRE(workspace.import_text(noted).status == 0);
    CHECK_THAT(workspace.import_text(sheet, {"--replace"}).err, has("暫定基準") && has("--yes"));
    CHECK(workspace.import_text(next_revision(noted)).status == 0);
}

TEST_CASE("a workbook cannot be cut, so it may end provisional criteria", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    const Workspace source;
    REQUIRE(source.import_text(next_revision(sheet)).status == 0);
    const std::string workbook = source.path("next.xlsx");
    REQUIRE(source.run({"export", "試験市", "--at", "2026-12-01", "--output", workbook}).status ==
            0);

    const Workspace workspace;
    REQUIRE(workspace.import_text(sheet + "\n当分の間、暫定基準で運用します。\n").status == 0);
    CHECK(workspace.run({"import", workbook}).status == 0);
}

TEST_CASE("joined zones are no loss, even with a stray line in the table", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    const std::string stray =
        next_revision(edited(sheet, "注意報\tレベル2大雨", "1 / 2\n注意報\tレベル2大雨"));
    const std::string lacking = edited(stray, "山沿い\t\t\t12時間降雪の深さ40cm\t\n", "");
    check_needs_confirming(sheet, lacking, "山沿い");
    const Workspace workspace;
    REQUIRE(workspace.import_text(sheet).status == 0);
    CHECK(
        workspace.import_text(edited(lacking, "平地\t12時間降雪の深さ25cm", "12時間降雪の深さ25cm"))
            .status == 0);
}

TEST_CASE("an emptied column of values is not 'no criterion'", "[import]") {
    const std::string rows =
        GENERATE("警報|暴風|平均風速|\n|波浪|有義波高|\n注意報|強風|平均風速|",
                 "警報|大雪|降雪の深さ|平地|\n|波浪|有義波高||\n注意報|大雪|降雪の深さ|平地|");
    const Workspace workspace;
    REQUIRE(workspace.import_text(small_sheet(rows)).status == 0);
    CHECK(workspace.rows("SELECT status FROM criteria") == std::vector<std::string>(3, "unparsed"));
}

TEST_CASE("a sheet that names two towns is refused", "[import]") {
    const std::string sheet = sample_text("shiken.tsv");
    const Run refused = Workspace().import_text(edited(sheet, "試験市", "別町"));
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("試験市") && has("別町"));
    CHECK(Workspace().import_text(edited(sheet, "試験市", "試験市東部")).status == 0);
    CHECK(Workspace().import_text(edited(sheet, "試験市に", "本市に")).status == 0);
}

TEST_CASE("a date in doubt must be confirmed", "[import]") {
    const std::string sheet = edited(sample_text("shiken.tsv"), "28日現在", "28日現在[?]");
    const Workspace workspace;
    CHECK_THAT(workspace.import_text(sheet).err, has("2026-05-28") && has("--as-of"));
    CHECK(workspace.import_text(sheet, {"--as-of", "2026-05-28"}).status == 0);
    CHECK(workspace.run({"reparse"}).status == 0);
}

TEST_CASE("a sheet does not take the code that the area table gives another town", "[import]") {
    const Workspace workspace;
    REQUIRE(workspace.run({"import", "samples/annexes/area.json"}).status == 0);
    const Run refused =
        workspace.run({"import", workspace.write("kijun_9930100.tsv", sample_text("shiken.tsv"))});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("9930100 belongs to 架空県/見本町"));

    const std::string namesakes = workspace.write("kijun_9830100.md", sample_text("mihon.md"));
    CHECK_THAT(workspace.run({"import", namesakes}).err, has("9830100 belongs to 仮想地方/見本町"));
    CHECK(workspace.rows("SELECT 1 FROM revisions").empty());
    CHECK_THAT(Workspace().run({"import", namesakes, "samples/annexes/area.json"}).err,
               has("9830100 belongs to"));
}

} // namespace
} // namespace kijun::test
