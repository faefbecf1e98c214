#include "kijun/formats/text/delimited.h"
#include "kijun/formats/text/markdown.h"

#include "formats/grid_text.h"
#include "support/catch.h"

using namespace kijun;
using namespace kijun::test;

TEST_CASE("quoted fields hold delimiters, quotes and line breaks", "[read]") {
    CHECK(rows_of("a,\"b,c\",\"say \"\"hi\"\"\"\r\n\"x\r\ny\",z\rlast,,1") ==
          Lines{"1:a|b,c|say \"hi\"", "2:x\ny|z", "4:last||1"});
    CHECK(rows_of("\"平地\"のみ\t5\"\n") == Lines{"1:\"平地\"のみ|5\""});
    CHECK_THROWS_WITH(rows_of("警報,a\nb,\"c\nd"), has("in:2: a quote that opens here"));
}

TEST_CASE("a record says whether its line was ended", "[read]") {
    RecordReader records("a,\n \nb", ',', "in");
    REQUIRE(records.next());
    CHECK(records.fields().size() == 2);
    CHECK(records.is_terminated());
    REQUIRE(records.next());
    CHECK(records.is_blank());
    REQUIRE(records.next());
    CHECK_FALSE(records.is_terminated());
    CHECK_FALSE(records.next());
}

TEST_CASE("commas in prose do not make a TSV or Markdown table CSV", "[read]") {
    CHECK(rows_of("title\n洪水\t甲=(8, 12), 乙=(6, 9)\n") ==
          Lines{"1:title", "2:洪水|甲=(8, 12), 乙=(6, 9)"});
    CHECK(rows_of("# title\n| 洪水 | 甲=(8, 12) |\n|---|:-:|\n| a \\| b | - |\n") ==
          Lines{"1:title", "2:洪水|甲=(8, 12)", "4:a | b|-"});
    CHECK(rows_of("a;1,5\nb;2\n") == Lines{"1:a|1,5", "2:b|2"});
}

TEST_CASE("markup goes, and marks and comparisons stay", "[read]") {
    const auto [text, plain] = GENERATE(table<std::string, std::string>({
        {"①30cm<br>②50cm<BR />x", "①30cm\n②50cm\nx"},
        {"複合基準 <sup>*1</sup>", "複合基準 *1"},
        {"100<sup>2</sup>5m", "100*2 5m"},
        {"以下*<sup>2</sup>", "以下*2"},
        {"-4<sup>o</sup>C", "-4°C"},
        {"\\*1 note", "*1 note"},
        {"**18m/s** 雪を<b>伴う</b>", "18m/s 雪を伴う"},
        {"10cm**1、20cm**2", "10cm**1、20cm**2"},
        {"平地** 山地**", "平地** 山地**"},
        {"&lt;5&#8451;&nbsp;&#x2460; R&D;", "<5℃ ① R&D;"},
        {"&#xD800;&#0;", "&#xD800;&#0;"},
        {"T<5 かつ H>60", "T<5 かつ H>60"},
        {"[別紙3](../kasen.pdf)", "別紙3"},
        {"甲川[乙橋](注)", "甲川[乙橋](注)"},
        {"<ruby>霜<rt>しも</rt></ruby>", "霜"},
        {"~~20~~25m/s", "~~20~~25m/s"},
        {"<img src=x>", "<img src=x>"},
    }));
    CHECK(strip_inline_markup(text) == plain);
}

TEST_CASE("a list's sign goes only before a footnote's mark", "[read]") {
    CHECK(strip_line_markup("- \\*1 note") == "*1 note");
    CHECK(strip_line_markup("* note") == "* note");
    CHECK(strip_line_markup("- 4℃以下") == "- 4℃以下");
    CHECK(strip_line_markup("## **title** ##") == "title");
}

TEST_CASE("files of other kinds give no grids, and old workbooks their cause", "[read]") {
    using namespace std::string_literals;
    CHECK(rows_of("var a=" + repeated("1+", 20'000)).empty());
    CHECK(rows_of("caf\xE9 \xFF\xFF\n").empty());
    const std::string container = "\xD0\xCF\x11\xE0";
    CHECK(rows_of(container + "C\0a\0t\0a\0l\0o\0g\0"s).empty());
    CHECK_THROWS_WITH(rows_of(container + "W\0o\0r\0k\0b\0o\0o\0k\0"s), has("(.xls)"));
    CHECK_THROWS_WITH(rows_of(container + "E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0"s),
                      has("password"));
}

TEST_CASE("Markdown: what tags and comments hide or strike is no value", "[read]") {
    const std::string text = "| a | <span style=\"display: none\">1<b>1</b></span>20 |\n"
                             "| b | <span hidden>1</span><del>25</del>20<!-- > 1 --> |\n"
                             "<!--\n| c | 30 |\n-->\n| d | <font color='white'>1</font>20 |\n";
    CHECK(rows_of(text) == Lines{"1:a|20", "2:b|~~25~~20", "6:d|20"});
    CHECK(warnings_of(text) == Lines{"1:hidden_text", "2:struck_text", "2:hidden_text",
                                     "3:hidden_text", "6:hidden_text"});
}
