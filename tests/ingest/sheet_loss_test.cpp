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

TEST_CASE("an area table that shows a stored sheet to have another town's code is refused",
          "[import]") {
    const Workspace workspace;
    const std::string sheet = workspace.write("kijun_9830100.md", sample_text("mihon.md"));
    REQUIRE(workspace.run({"import", sheet}).status == 0);
    const Run refused = workspace.run({"import", "samples/annexes/area.json", "--keep-going"});
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, has("gives to 仮想地方/見本町") && has("--code 9930100 --replace"));
    CHECK(workspace.rows("SELECT 1 FROM _area_table").empty());

    REQUIRE(workspace.run({"import", sheet, "--code", "9930100", "--replace"}).status == 0);
    CHECK(workspace.run({"import", "samples/annexes/area.json"}).status == 0);
    CHECK(workspace.rows("SELECT area_code FROM revisions") == std::vector<std::string>{"9930100"});
}

TEST_CASE("a warning whose row a first sheet lacks is unknown", "[import]") {
    std::string text;
    const std::string whole = sample_text("mihon.md");
    for (const std::string_view line : split(whole, "\n")) {
        text += contains(line, "乾燥") ? "" : std::string(line) + "\n";
    }
    const Workspace workspace;
    REQUIRE(workspace.import_text(text).status == 0);
    workspace.import_text(sample_text("reiji.md"));
    constexpr const char* no_row = "the sheet has no row for this warning";

    CHECK_THAT(workspace.run({"eval", "見本町", "wind_speed=3"}).out,
               has("乾燥注意報") && has(no_row));
    CHECK_THAT(workspace.run({"compare", "見本町", "例示村", "--warning", "乾燥"}).out,
               has("(unknown)") && has("0 criteria differ"));
    const std::string sites = workspace.write("sites.csv", "name,area\n役場,見本町\n");
    CHECK_THAT(workspace.run({"sites", sites, "--format", "csv"}).out,
               has("乾燥注意報") && has(no_row));
    const std::string plan = workspace.write("plan.txt", "乾燥注意報\t最小湿度30%で実効湿度60%\n");
    CHECK_THAT(workspace.run({"audit", "見本町", plan}).out, has("cannot be told whether"));

    const std::string old_file = workspace.write("old.md", whole);
    const std::string new_file = workspace.write("new.md", text);
    CHECK_THAT(workspace.run({"diff", old_file, new_file}).err, has("--accept-loss"));
    CHECK_THAT(workspace.run({"diff", old_file, new_file, "--accept-loss"}).out, has("1 removed"));
    CHECK_THAT(workspace.run({"diff", new_file, old_file}).out,
               has("not compared") && !has("added"));
}

TEST_CASE("a refusal names an encoding that may be the wrong one", "[import]") {
    const Workspace workspace;
    const auto refusal = [&workspace](std::string_view bytes) {
        return workspace.run({"import", workspace.write("file.txt", bytes)}).err;
    };
    const std::string euc_jp = "\xB7\xD9\xCA\xF3,1\n";
    CHECK_THAT(refusal(euc_jp), has("was read as Shift_JIS") || has("was read as EUC-JP"));
    CHECK_THAT(refusal("\x1B$B7YJs\x1B(B" + std::string(40, 'a')), has("was read as UTF-8"));
    CHECK_THAT(refusal(std::string_view("a\0,\0b\0\n\0", 8)), has("byte-order mark"));
    CHECK_THAT(refusal("警報,1\n"), has("not a criteria sheet") && !has("was read as"));

    workspace.import_text(sample_text("mihon.md"));
    for (const std::string& table : {euc_jp, "time," + euc_jp}) {
        CHECK_THAT(workspace.run({"replay", "見本町", workspace.write("rain.csv", table)}).err,
                   has("was read as"));
    }
}

} // namespace
} // namespace kijun::test
