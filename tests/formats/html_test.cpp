#include "formats/grid_text.h"
#include "support/catch.h"

using namespace kijun::test;

TEST_CASE("HTML: a rowspan repeats its cell, and a colspan does not", "[read]") {
    CHECK(rows_of("<table>\n<tr><th rowspan=3>警報<td rowspan='2'>暴風<td>陸上<td>20\n"
                  "<tr><td>海上<td>25\n<tr><td>波浪<td colspan=2>6m</table>") ==
          Lines{"2:警報|暴風|陸上|20", "3:警報|暴風|海上|25", "4:警報|波浪|6m"});
    CHECK(rows_of("<table><tr><td>陸上<td rowspan=2>20<tr><td>海上</table>") ==
          Lines{"1:陸上|20", "1:海上|20"});
}

TEST_CASE("HTML: a span ends with its table, however large", "[read]") {
    CHECK(rows_of("<table><tr><td rowspan=99999999999 colspan=99999999999>a<td>1<tr><td>2</table>"
                  "<table><tr><td>b</table>") == Lines{"1:a|1", "1:a|2", "1:b"});
    CHECK(rows_of("<table><tbody><tr><td rowspan=0>a<td>1<tr><td>2</tbody><tbody><tr><td>b") ==
          Lines{"1:a|1", "1:a|2", "1:b"});
}

TEST_CASE("HTML: a cell has the text that a browser shows", "[read]") {
    const auto [html, text] = GENERATE(table<std::string, std::string>({
        {"a <b>b</b>\n  c<br>d<p>e</p>", "a b c\nd\ne"},
        {"1<span>8</span>m/s", "18m/s"},
        {"100<sup><a href=#n>2</a></sup>m", "100*2 m"},
        {"5<span style='vertical-align: super'>1</span>", "5*1"},
        {"<ruby>霜<rp>(</rp><rt>しも</rt><rp>)</rp></ruby>", "霜"},
        {"a<script>if (1<2) x='<td>'</script><!-- <td>b -->", "a"},
        {"&minus;4&deg;C &#9312; &lt;5", "−4°C ① <5"},
        {"T < 5", "T < 5"},
        {"<del>20</del>25m/s", "~~20~~25m/s"},
        {"<img alt='①'>30cm", "①30cm"},
        {"<img src=a.gif><img src=spacer.gif alt=''>", "[picture]"},
    }));
    CHECK(rows_of("<html><table><tr><td>" + html + "</td></tr></table>") == Lines{"1:" + text});
}

TEST_CASE("HTML: the content decides the encoding, not the page's claim", "[read]") {
    CHECK(rows_of("<html><meta charset=Shift_JIS><meta http-equiv=Content-Type content='text/html; "
                  "charset=EUC-JP'><p>暴風警報</p>") == Lines{"1:暴風警報"});
    CHECK(rows_of("<?xml version='1.0' encoding='Shift_JIS'?><html><p>\x96\x5C\x95\x97</p>") ==
          Lines{"1:暴風"});
}

TEST_CASE("HTML: a table in a layout table is read with the lines around it", "[read]") {
    CHECK(rows_of("<html><table><tr><td>menu<td><h1>title</h1>date"
                  "<table><tr><td>警報<td>1</table>note<br>more</td></tr></table>") ==
          Lines{"1:menu", "1:title", "1:date", "1:警報|1", "1:note", "1:more"});
}

TEST_CASE("HTML: a small table beside a label is the text of its cell", "[read]") {
    CHECK(rows_of("<html><table><tr><td>低温<td><table><tr><td>夏期<td>a<tr><td>冬期<td>b"
                  "</table></td></tr></table>") == Lines{"1:低温|夏期 a\n冬期 b"});
}

TEST_CASE("HTML: Markdown around a table, and text in pre, keep their lines", "[read]") {
    CHECK(rows_of("# title\n\ndate\n<table><tr><td>a</td></tr></table>\n\\*1 note\n") ==
          Lines{"1:title", "3:date", "4:a", "5:*1 note"});
    CHECK(rows_of("<html><pre>a\tb\nc\td</pre>") == Lines{"1:a|b", "2:c|d"});
}

TEST_CASE("HTML: pages joined end to end are all read", "[read]") {
    CHECK(rows_of("<html><body><p>a</p></body></html>\n<!DOCTYPE html><html><head><title>t</title>"
                  "</head><body><p>b</p></body></html>") == Lines{"1:a", "2:b"});
}

TEST_CASE("HTML: a long page loses nothing between the pieces in which it is parsed", "[read]") {
    const Lines rows = rows_of("<table>" + repeated("<tr><td>暴風警報&amp;<td>20m/s ", 3000));
    CHECK(rows == Lines(3000, "1:暴風警報&|20m/s"));
}

TEST_CASE("HTML: deep nesting is refused", "[read]") {
    CHECK_THROWS_WITH(rows_of("<html>" + repeated("<div>", 1000)), has("levels of nested tags"));
}
