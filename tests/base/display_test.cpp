#include "kijun/base/number.h"
#include "kijun/base/suggest.h"
#include "kijun/base/unicode/display.h"

#include "support/catch.h"

using namespace kijun;
using Lines = std::vector<std::string>;

TEST_CASE("width counts terminal columns", "[text]") {
    CHECK(display_width("暴風 20m/s") == 10);
    CHECK(display_width("か\u3099") == 2);
}

TEST_CASE("control characters are spelled out", "[text]") {
    CHECK(printable("a\x1b[2J\r\u009b\n\xff") == "a\\x1b[2J\\x0d\\x9b\n\uFFFD");
}

TEST_CASE("wrapping keeps a number whole", "[text]") {
    CHECK(wrap("積雪の深さ100cm以上", 12) == Lines{"積雪の深さ", "100cm以上"});
    CHECK(wrap("one two three\nfour", 8) == Lines{"one two", "three", "four"});
}

TEST_CASE("the caret stands under the place", "[text]") {
    CHECK(point_at("気温?以下", 6) == "気温?以下\n    ^");
}

TEST_CASE("only plain decimals are numbers", "[text]") {
    CHECK(parse_number("-13.6") == -13.6);
    for (const char* text : {"", "nan", "inf", "1e3", "1.", ".5", "--1", "1.2.3", "0x10"}) {
        CHECK_FALSE(parse_number(text));
    }
    CHECK(format_number(0.1 + 0.2) == "0.3");
    CHECK(format_number(100) == "100");
}

TEST_CASE("near names are suggested, far ones are not", "[text]") {
    const Lines names = {"wind_speed", "wave_height", "見本町"};
    CHECK(near_names("wind_sped", names) == Lines{"wind_speed"});
    CHECK(near_names("見本", names) == Lines{"見本町"});
    CHECK(near_names("pressure", names).empty());
}
