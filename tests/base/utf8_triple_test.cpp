#include "kijun/base/unicode/utf8_triple.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "support/catch.h"

namespace kijun::test {

TEST_CASE("the short cut through UTF-8 takes what is valid and nothing else", "[text]") {
    CHECK(code_points("a°あ\uFFFD\u0800\uD7FF𠮷") == U"a°あ\uFFFD\u0800\uD7FF𠮷");
    Decoder decoder(Encoding::utf8);
    // Overlong, a surrogate, cut off, and a trail byte that is none.
    for (const std::string bytes : {"\xE0\x80\xAF", "\xED\xA0\x80", "\xE3\x81", "\xE3\x81,"}) {
        CHECK_FALSE(begins_with_plain_triple(bytes));
        CHECK(code_points(bytes).front() == U'\uFFFD');
        CHECK_FALSE(decoder.try_decode("あa" + bytes));
    }
}

} // namespace kijun::test
