#include "kijun/base/strings.h"
#include "support/catch.h"

namespace kijun::test {

TEST_CASE("a word is found among letters that share its bytes", "[strings]") {
    CHECK(contains("暴風雪警報", "風雪"));
    CHECK(contains("警報", "警報"));
    CHECK(contains("", ""));
    CHECK_FALSE(contains("暴風警報", "風雪"));
    CHECK_FALSE(contains("報", "警報"));
}

} // namespace kijun::test
