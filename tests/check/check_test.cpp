#include "kijun/check/check.h"
#include "support/catch.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

using Lines = std::vector<std::string>;

Lines findings(std::string_view from, std::string_view to) {
    Lines lines;
    for (const Finding& finding :
         check_sheet(read_sheet(edited(sample_text("shiken.tsv"), from, to)))) {
        lines.push_back(finding.kind + ": " + finding.cause.english());
    }
    return lines;
}

TEST_CASE("an ordinary sheet has no findings", "[check]") {
    CHECK(findings("20m/s", "19m/s").empty());
}

TEST_CASE("a 注意報 no easier to reach than its 警報 is suspicious", "[check]") {
    CHECK(findings("12m/s", "22m/s") ==
          Lines{"suspicious: 強風注意報 平均風速 (wind_speed >= 22 m/s) is harder to reach than "
                "暴風警報 平均風速 (wind_speed >= 20 m/s)"});
    CHECK_THAT(findings("深さ15cm", "深さ25cm").at(0),
               has("大雪注意報 降雪の深さ 平地") && has("as hard"));
    CHECK(findings("深さ40cm", "深さ26cm").empty());
}

TEST_CASE("a value with a lost digit is suspicious", "[check]") {
    CHECK(
        findings("視程\t100m", "視程\t10m") ==
        Lines{"suspicious: 濃霧注意報 視程 has visibility <= 10 m, outside the usual 50 to 1000"});
}

TEST_CASE("unparsed cells, and references to nothing, are listed", "[check]") {
    CHECK_THAT(findings("12m/s", "そよ風").at(0), has("unparsed: 強風注意報 平均風速: 'そよ風'"));
    const Sheet sheet = read_sheet(small_sheet("注意報|着雪|大雪注意報の条件下で気温が-2℃以上"));
    CHECK_THAT(check_sheet(sheet).at(0).cause.english(), has("refers to 大雪注意報"));
}

} // namespace
} // namespace kijun::test
