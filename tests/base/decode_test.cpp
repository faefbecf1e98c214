#include "kijun/base/unicode/decode.h"

#include "support/catch.h"

using namespace kijun;
using namespace std::string_literals;
using test::has;

namespace {

// 暴風は、①20m/sの風です。これをこえるとき
const std::string cp932 = "\x96\x5C\x95\x97\x82\xCD\x81\x41\x87\x40"
                          "20m/"
                          "s\x82\xCC\x95\x97\x82\xC5\x82\xB7\x81\x42\x82\xB1\x82\xEA\x82\xF0\x82"
                          "\xB1\x82\xA6\x82\xE9\x82\xC6\x82\xAB\r\n";
const std::string euc_jp = "\xCB\xBD\xC9\xF7\xA4\xCF\xA1\xA2\xAD\xA1"
                           "20m/"
                           "s\xA4\xCE\xC9\xF7\xA4\xC7\xA4\xB9\xA1\xA3\xA4\xB3\xA4\xEC\xA4\xF2\xA4"
                           "\xB3\xA4\xA8\xA4\xEB\xA4\xC8\xA4\xAD\r\n";

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
        bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
    }
    return bytes;
}

} // namespace

TEST_CASE("each encoding is found from the content", "[decode]") {
    const std::string text = "暴風は、①20m/sの風です。これをこえるとき\r\n";
    CHECK(decode(text, "in") == text);
    CHECK(decode("\uFEFF" + text, "in") == text);
    CHECK(decode(cp932, "in") == text);
    CHECK(decode(text + "\x1A", "in") == text);
    CHECK(decode(cp932 + "\x1A", "in") == text);
    CHECK(decode(euc_jp, "in") == text);
    for (const bool big_endian : {false, true}) {
        CHECK(decode(utf16(u"\uFEFF暴風は、①20m/sの風です。これをこえるとき\r\n", big_endian),
                     "in") == text);
    }
    CHECK(decode("", "in").empty());
}

TEST_CASE("Japanese is found after any length of ASCII", "[decode]") {
    const std::string digits(100'000, '1');
    CHECK(detect_encoding(digits + cp932) == Encoding::cp932);
    CHECK(detect_encoding(digits + euc_jp) == Encoding::euc_jp);
    CHECK(detect_encoding(digits) == Encoding::utf8);
}

TEST_CASE("text may grow to any length in UTF-8", "[decode]") {
    CHECK(decode(utf16(u"\uFEFF𠮷田", false), "in") == "𠮷田");
    CHECK(Decoder(Encoding::cp932).decode("\xB1\xB2\xB3", {}) == "ｱｲｳ");
}

TEST_CASE("damaged text is refused with its line and its own encoding", "[decode]") {
    CHECK_THROWS_WITH(decode("暴風警報\n大雪警報\n波\xE6\xB5", "in"),
                      has("in:3: the text is not valid UTF-8"));
    CHECK_THROWS_WITH(decode(cp932 + cp932 + "\x96", "in"),
                      has("in:3: the text is not valid Shift_JIS"));
    CHECK_THROWS_WITH(decode(utf16(u"\uFEFFa\nb", false) + "c", "in"),
                      has("in:2: the text is not valid UTF-16"));
}

TEST_CASE("one decoder serves many fields, after a bad one too", "[decode]") {
    Decoder decoder(Encoding::cp932);
    CHECK_FALSE(decoder.try_decode("\x96"));
    CHECK_THROWS_WITH(decoder.decode("\x96", {"in", 7}), has("in:7:"));
    CHECK(decoder.decode("\x96\x5C", {"in", 8}) == "暴");
    CHECK(decoder.decode_lossy("a\xFF"
                               "b") == "a\uFFFDb");
}

TEST_CASE("a picture is not text, but a stray control character leaves text text", "[decode]") {
    CHECK_FALSE(is_text("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1"s));
    CHECK(is_text("暴風\0警報\n"s));
}
