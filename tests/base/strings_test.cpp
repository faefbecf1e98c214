#include "kijun/base/strings.h"
#include "support/catch.h"

#include <string>

namespace kijun::test {

TEST_CASE("an ASCII byte is found at any distance into Japanese text", "[strings]") {
    std::string japanese;
    for (int letters = 0; letters < 12; ++letters, japanese += "風") {
        const std::string text = japanese + "2,雪";
        const char* const first = text.data();
        const char* const end = first + text.size();
        const char* const digit = first + japanese.size();
        CHECK(next_ascii(first, end) - digit == 0);
        CHECK(next_ascii(first, digit) - digit == 0);
        CHECK(next_ascii(digit + 2, end) - end == 0);
        CHECK(find_ascii(first, end, [](char c) { return c == ','; }) - digit == 1);
        CHECK(find_ascii(first, end, [](char c) { return c == '\n'; }) - end == 0);
    }
}

TEST_CASE("a word is found among letters that share its bytes", "[strings]") {
    CHECK(contains("暴風雪警報", "風雪"));
    CHECK(contains("警報", "警報"));
    CHECK(contains("", ""));
    CHECK_FALSE(contains("暴風警報", "風雪"));
    CHECK_FALSE(contains("報", "警報"));
}

} // namespace kijun::test
