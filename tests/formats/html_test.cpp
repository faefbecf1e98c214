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

TEST_CASE("HTML: styles hide, strike and raise as in a browser", "[read]") {
    const auto [css, html, text] = GENERATE(table<std::string, std::string, std::string>({
        {"", "<span hidden>1</span>20", "20"},
        {"", "<b style='DISPLAY : none'>1<br></b>20", "20"},
        {"", "<b style='visibility:hidden'>1<i style='visibility:visible'>20</i></b>", "20"},
        {"", "<b style='opacity:0'>1</b><b style='font-size:0pt'>1</b>20", "20"},
        {"", "<b style='mso-hide:all'>1</b><font color=white>1</font>20", "20"},
        {"", "<b style='color:rgba(0,0,0,0)'>1</b><b style='color:#FFF'>1</b>20", "20"},
        {"", "<b style='position:absolute;left:-9999px'>1</b>20", "20"},
        {"td{background:navy;color:#fff}", "20", "20"},
        {"<!-- /* } */ b, .x {display:none} -->", "<b>1</b><i class='y X'>1</i>20", "20"},
        {"b.a{display:inline} b{display:none}", "<b>1</b><b class=a>20</b>", "20"},
        {".menu b, #top td {display:none} table td{vertical-align:top;font-size:9pt}", "<b>20</b>",
         "20"},
        {"[hidden], b[a='x y']{display:none}", "<b>20</b>", "20"},
        {"b{color:#fff} table b{background:navy}", "<b>wind</b>", "wind"},
        {"@media print{b{display:none}} b:hover{display:none}", "<b>20</b>", "20"},
        {"td{text-decoration:line-through}", "<b>20 m</b>", "~~20 m~~"},
        {".c{vertical-align:super}", "20<span class=c>1</span>", "20*1"},
        {"td{vertical-align:top;font-size:9pt}", "20", "20"},
        {"", "20<span style='position:relative;top:-4.0pt'>1</span>", "20*1"},
        {"", "<![if !supportLists]>①<![endif]><!--[if gte mso 9]>1<![endif]-->20<o:p></o:p>",
         "①20"},
    }));
    CHECK(rows_of("<html><table><tr><td>" + html + "</td></tr></table><style>" + css +
                  "</style>") == Lines{"1:" + text});
}

TEST_CASE("HTML: hidden rows and columns are left out with a warning, and menus without",
          "[read]") {
    const std::string page =
        "<html><div hidden>menu</div><table><col><col style='display:none'>\n"
        "<tr><td rowspan=2>a<td>1<td>20\n<tr hidden><td>2<td>25\n<tr><td><td>30";
    CHECK(rows_of(page) == Lines{"2:a||20", "4:a||30"});
    CHECK(warnings_of(page) == Lines{"2:hidden_text", "3:hidden_text"});
}

TEST_CASE("HTML: a number that a style may hide or show is in doubt", "[read]") {
    const std::string head =
        GENERATE(as<std::string>(), "<style>b:not(.new){display:none}</style>",
                 "<style>table td > #x{display:none}</style>", "<style>i + b{display:none}</style>",
                 "<style>@media screen{b{text-decoration:line-through}}</style>",
                 "<style>.a{display:none} td .a{display:inline}</style>",
                 "<style>b{display:none!important}</style>",
                 "<style>.a{display:var(--shown)}</style>", "<style>.a{&#x{display:none}}</style>",
                 "<style>.a::before{content:'1'}</style>", "<link rel=stylesheet href=a.css>");
    const std::string page = "<html>" + head + "<table><tr><td><b id=x class=a>1</b>20<td>25";
    CHECK(rows_of(page) == Lines{"1:1[?]20|25"});
    CHECK(warnings_of(page) == Lines{"1:doubtful"});
}

TEST_CASE("Markdown: a row with a class is in doubt where the file has a style sheet", "[read]") {
    CHECK(rows_of("|a|<span class=x>1</span>20|\n|b|25|\n<style>.x{display:none}</style>\n")
              .front() == "1:a|120[?]");
}

TEST_CASE("HTML: each of several joined pages has its own style sheet", "[read]") {
    CHECK(rows_of("<html><style>.a{display:none}</style><p class=a>x</p></html>\n"
                  "<html><p class=a>y</p></html>") == Lines{"2:y"});
}
