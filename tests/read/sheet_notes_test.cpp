#include "kijun/formats/document.h"
#include "kijun/model/sheet/sameness.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

constexpr std::string_view provisional = "地震のため、当分の間、暫定基準で運用します。";

std::vector<std::string> general_texts(const Sheet& sheet) {
    const std::vector<const Footnote*> notes = sheet.general_notes();
    std::vector<std::string> texts;
    texts.reserve(notes.size());
    for (const Footnote* note : notes) {
        texts.push_back(note->text);
    }
    return texts;
}

TEST_CASE("a note that no mark points to is kept, wherever it stands", "[sheet][notes]") {
    const std::string plain =
        GENERATE(sample_text("shiken.tsv"), small_sheet("注意報|霜|最低気温3℃以下"));
    const std::string opening = GENERATE("※ ", "", "(注) ", "備考\t");
    const std::string line = opening + std::string(provisional) + "\n";
    const Sheet original = read_sheet(plain);
    const std::vector<std::size_t> places = {0, plain.find('\n') + 1, plain.size() + 1};
    for (const std::size_t at : places) {
        CAPTURE(line, at);
        const Sheet sheet = read_sheet((plain + "\n").insert(at, line));
        CHECK(general_texts(sheet) == std::vector{std::string(provisional)});
        CHECK(readings(sheet) == readings(original));
        CHECK_THAT(first_difference(original, sheet).value_or(SheetDifference()).what,
                   has("暫定基準") && has("here but not there"));
        CHECK(first_difference(sheet, original));
    }
}

TEST_CASE("a notice that shares a footnote's mark is still on the whole sheet", "[sheet][notes]") {
    const Sheet sheet = read_sheet(small_sheet(
        "注意報|波浪|有義波高|甲地区※|3m\n※「甲地区」は海上。\n※ 当面、引き下げて運用します。"));
    CHECK(general_texts(sheet) == std::vector<std::string>{"当面、引き下げて運用します。"});
    CHECK(sheet.criteria.at(0).zone_kind == ZoneKind::sea);
}

TEST_CASE("a note in a second sheet's heading is that sheet's", "[sheet][notes]") {
    std::string second = sample_text("mogi.tsv");
    second.insert(second.find('\n') + 1, "※ " + std::string(provisional) + "\n");
    const auto sheets = SheetReader().read(sample_text("shiken.tsv") + "\n" + second, "two.tsv");
    REQUIRE(sheets.size() == 2);
    CHECK(sheets[0].general_notes().empty());
    CHECK(sheets[1].general_notes().size() == 1);
}

TEST_CASE("a page's other lines are reported, and are no notes", "[sheet][notes]") {
    const Sheet sheet =
        read_sheet("町の発表基準は次のとおりです。\n" + sample_text("shiken.tsv") +
                   "\n無断転載を禁じます。\nこの表は毎年の出水期までに基準を見直します。\n");
    CHECK(general_texts(sheet) ==
          std::vector<std::string>{"この表は毎年の出水期までに基準を見直します。"});
    CHECK(std::ranges::count(sheet.notices, Notice::Kind::unread_row, &Notice::kind) == 2);
}

TEST_CASE("show gives a note on the whole sheet, in both languages", "[sheet][notes]") {
    const Workspace workspace;
    workspace.import_text(small_sheet("注意報|霜|最低気温3℃以下\n低温|-6℃以下\n着氷|") + "\n" +
                          std::string(provisional));
    CHECK(workspace.run({"show", "小型町", "--format", "json"}).json()["notes"][0]["text"] ==
          std::string(provisional));
    CHECK_THAT(workspace.run({"show", "小型町"}).out, has("note: 地震のため"));
    CHECK_THAT(workspace.run({"show", "小型町", "--lang", "ja"}).out,
               has("注記: 地震のため") && has("→ 最低気温 3℃以下") && has("（基準なし）") &&
                   has("未解釈: "));
}

TEST_CASE("what a reader of the page would not take is told of its own sheet", "[sheet]") {
    const std::string first = sample_text("shiken.tsv") + "\n";
    Grid grid = read_document(first + sample_text("mogi.tsv"), "two.tsv").at(0);
    const int in_second = static_cast<int>(std::ranges::count(first, '\n')) + 9;
    grid.warnings = {{0, Phrase::verbatim("both")},
                     {9, Phrase::verbatim("first")},
                     {in_second, Phrase::verbatim("second")}};
    std::vector<std::string> told;
    for (const Sheet& sheet : SheetReader().read(grid)) {
        for (const Notice& notice : sheet.notices) {
            if (notice.kind == Notice::Kind::unseen) {
                told.push_back(notice.cause.english());
            }
        }
    }
    CHECK(told == std::vector<std::string>{"both", "first", "both", "second"});
}

TEST_CASE("a mark at the start of a cell leaves its number whole", "[sheet]") {
    const Sheet sheet = read_sheet(small_sheet("警報|暴風|平均風速|*1 20m/s\n*1 注。"));
    CHECK(sheet.criteria.at(0).rule->text == "20m/s");
}

TEST_CASE("a mark before a value in words leaves the value whole", "[sheet]") {
    const Sheet sheet = read_sheet(
        small_sheet("注意報|乾燥|最小湿度45パーセント以下で、実効湿度※65パーセント以下\n※ 注。"));
    CHECK_THAT(readings(sheet).at(0), has("min_humidity <= 45 % and effective_humidity <= 65 %"));
}

} // namespace
} // namespace kijun::test
