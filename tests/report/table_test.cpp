#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"
#include "support/catch.h"

#include "kijun/formats/zip/archive.h"
#include "kijun/report/writers/html.h"
#include "kijun/report/writers/table_file.h"
#include <nlohmann/json.hpp>

namespace kijun::test {
namespace {

TEST_CASE("a table is aligned by display width, and wraps to the terminal", "[table]") {
    const Table table{{"name", "n", "text"},
                      {{"見本町", 7.5, "あいうえおかきくけこ"}, {"ab", std::int64_t{12}, Value()}}};
    CHECK(render_table(table) == "name      n  text\n"
                                 "------  ---  --------------------\n"
                                 "見本町  7.5  あいうえおかきくけこ\n"
                                 "ab       12\n");
    CHECK(render_table(table, {.width = 25}, {.has_header = false}) == "見本町  7.5  あいうえおか\n"
                                                                       "             きくけこ\n"
                                                                       "ab       12\n");
}

TEST_CASE("no format lets a control character through", "[table]") {
    const Table table{{"a\x1b"}, {{"\x1b[2J\x7f\u009b\r"}}};
    for (const std::string& text : {render_table(table), to_csv(table), dump(json_of(table))}) {
        CAPTURE(text);
        CHECK(text.find_first_of("\x1b\x7f\x9b\r") == std::string::npos);
    }
    CHECK(Json::parse(dump(json_of(table))) == json_of(table));
}

TEST_CASE("CSV keeps text from becoming a formula, and numbers as they are", "[table]") {
    const Table table{{}, {{"=1+1", "@x", "-2℃", " +A1", "＝1", "-2", -2.0, "a,\"b\"\nc"}}};
    CHECK(to_csv(table) == "'=1+1,'@x,'-2℃,' +A1,'＝1,-2,-2,\"a,\"\"b\"\"\nc\"\n");
    CHECK(to_csv({{"a"}, {}}, CsvStyle::excel) == "\uFEFFa\r\n");
}

TEST_CASE("a workbook has frozen headings, a filter, words for flags, and valid XML", "[table]") {
    const Table table{{"differs", "n", "text"},
                      {{std::int64_t{1}, std::int64_t{1}, "a\uFFFEb\uFFFF"}}};
    std::string xml;
    for_each_member(table_xlsx(with_worded_flags(table)), "a.zip",
                    [&xml](const ArchiveMember& member) { xml += member.bytes; });
    CHECK_THAT(xml, has("state=\"frozen\"") && has("<autoFilter ref=\"A1:C2\"") && has(">yes<") &&
                        has("<v>1</v>") && has("a\uFFFDb\uFFFD"));
    CHECK_THAT(escape_html("\uFFFE"), has("\uFFFD"));
}

TEST_CASE("JSON keeps every column, and whole numbers whole", "[table]") {
    CHECK(dump(json_of(Table{{"a", "a"}, {{20.0, 1.5}}}), -1) == "[{\"a\":20,\"a:2\":1.5}]\n");
}

} // namespace
} // namespace kijun::test
