#include "kijun/report/writers/marked_text.h"

#include "kijun/report/writers/html.h"
#include "support/catch.h"

using namespace kijun;

namespace {

std::string bracketed(const std::string& before, const std::string& after) {
    const auto [a, b] = mark_differences(before, after);
    std::string text;
    for (const Runs* runs : {&a, &b}) {
        text += text.empty() ? "" : " / ";
        for (const TextRun& run : *runs) {
            text += run.marked ? "[" + run.text + "]" : run.text;
        }
    }
    return text;
}

} // namespace

TEST_CASE("the words that differ are marked, a number with its sign and unit", "[diff]") {
    CHECK(bracketed("12時間降雪の深さ35cm", "12時間降雪の深さ30cm") ==
          "12時間降雪の深さ[35cm] / 12時間降雪の深さ[30cm]");
    CHECK(bracketed("最低気温-4℃以下", "最低気温4℃以下") == "最低気温[-4℃]以下 / 最低気温[4℃]以下");
    CHECK(bracketed("1.5m", "1.8m 雪を伴う") == "[1.5m] / [1.8m 雪を伴う]");
    CHECK(bracketed("20m/s 雪を伴う", "20m/秒雪を伴う") == "20m/s 雪を伴う / 20m/秒雪を伴う");
}

TEST_CASE("markup is escaped", "[diff]") {
    CHECK(escape_html("<a href=\"x\">&'\x1b") == "&lt;a href=&quot;x&quot;&gt;&amp;&#39;\\x1b");
}
