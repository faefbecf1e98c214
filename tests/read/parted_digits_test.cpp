#include "kijun/base/date.h"
#include "kijun/base/error.h"
#include "kijun/eval/question.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/place.h"
#include "kijun/read/weather/stamp.h"
#include "support/catch.h"

namespace kijun::test {
namespace {

TEST_CASE("digits that a space parts are no ratio, place or date", "[input]") {
    CHECK_FALSE(parse_ratio("0.7 5"));
    CHECK_FALSE(parse_ratio("７　５％"));
    CHECK(parse_ratio("7 割 5 分") == 0.75);
    CHECK(parse_ratio("75 %") == 0.75);

    CHECK_THROWS_AS(parse_coordinates("34.0 25", "135.17"), Error);
    CHECK_THROWS_AS(parse_coordinates("34度1 2分", "135.17"), Error);
    CHECK(parse_coordinates("北緯 34度 1分 30秒", "135.17") ==
          parse_coordinates("34度1分30秒", "135.17"));

    CHECK_THROWS_AS(parse_date("2026/5/2 8"), Error);
    CHECK_THROWS_AS(parse_date("R8.5.2 8"), Error);
    CHECK(parse_date("2026. 5. 28") == Date{2026, 5, 28});
    CHECK(parse_date("令 和 8 年 5 月 2 8 日") == Date{2026, 5, 28});
    CHECK_THROWS_AS(parse_stamp("2026/5/2 1 2:00"), Error);
    CHECK_THROWS_AS(parse_stamp("2026/5/2 12:3 0"), Error);

    CHECK_THROWS_AS(parse_input_name("snowfall_1 2h"), Error);
    CHECK_THROWS_AS(Question().set("season", "冬期=1 2/1~3/31"), Error);
    CHECK_NOTHROW(Question().set("season", "冬期 = 12/1 ~ 3/31"));
}

} // namespace
} // namespace kijun::test
