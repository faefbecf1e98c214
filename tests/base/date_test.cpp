#include "kijun/base/date.h"

#include "support/catch.h"

using namespace kijun;

TEST_CASE("dates are read in every usual spelling", "[text]") {
    for (const char* text :
         {"2026-05-28", "2026/5/28", "2026年5月28日", "令和8年5月28日", "R8.5.28",
          "ｒ０８．０５．２８", "令和 ８ 年 ５ 月 ２８ 日", "令和八年五月二十八日",
          "令和8（2026）年5月28日", "2026年（令和8年）5月28日", "令8.5.28", "2026(令和8)年5月28日",
          "令和8年(2026年)5月28日", "㋿8年5月28日（木）", "2026(R8).5.28"}) {
        CHECK(to_string(parse_date(text)) == "2026-05-28");
    }
    CHECK(to_string(parse_date("令和元年5月1日")) == "2019-05-01");
    CHECK(to_string(parse_date("H31.4.30")) == "2019-04-30");
    CHECK(to_string(parse_date("平成31年5月29日")) == "2019-05-29");
    CHECK(to_string(parse_date("令和6年2月29日")) == "2024-02-29");
}

TEST_CASE("an impossible date is refused, not rolled over", "[text]") {
    for (const char* text : {"令和8年2月30日", "令和8年13月1日", "令和元年4月30日", "令和0年5月1日",
                             "平成40年1月1日", "2026-02-29", "2026-00-10"}) {
        CHECK_THROWS_WITH(try_parse_date(text), test::has("impossible date"));
    }
    CHECK_THROWS_WITH(try_parse_date("令和7（2026）年5月28日"), test::has("not the same year"));
    for (const char* text : {"", "8.5.28", "2026-05", "2026-05-28x", "tomorrow"}) {
        CHECK_FALSE(try_parse_date(text));
        CHECK_THROWS_WITH(parse_date(text), test::has("not a date"));
    }
}

TEST_CASE("dates are written in their era", "[text]") {
    CHECK(to_japanese({2026, 5, 28}) == "令和8年5月28日");
    CHECK(to_japanese({2019, 5, 1}) == "令和元年5月1日");
    CHECK(to_japanese({2019, 4, 30}) == "平成31年4月30日");
}
