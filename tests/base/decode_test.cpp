#include "kijun/base/unicode/decode.h"

#include "support/catch.h"

using namespace kijun;
using namespace std::string_literals;
using test::has;

namespace {

// 暴風,①20m/s
const std::string cp932 = "\x96\x5C\x95\x97,\x87\x40"
                          "20m/s\r\n";
const std::string euc_jp = "\xCB\xBD\xC9\xF7,\xAD\xA1"
                           "20m/s\r\n";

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
    const std::string text = "暴風,①20m/s\r\n";
    CHECK(decode(text, "in") == text);
    CHECK(decode("\uFEFF" + text, "in") == text);
    CHECK(decode(cp932, "in") == text);
    CHECK(decode(text + "\x1A", "in") == text);
    CHECK(decode(cp932 + "\x1A", "in") == text);
    CHECK(decode(euc_jp, "in") == text);
    for (const bool big_endian : {false, true}) {
        CHECK(decode(utf16(u"暴風,①20m/s\r\n", big_endian), "in") == text);
        CHECK(decode(utf16(u"\uFEFF暴風,①20m/s\r\n", big_endian), "in") == text);
    }
    CHECK(decode("", "in").empty());
}

TEST_CASE("Japanese is found after any length of ASCII", "[decode]") {
    const std::string digits(100'000, '1');
    CHECK(detect_encoding(digits + cp932) == Encoding::cp932);
    CHECK(detect_encoding(digits + euc_jp) == Encoding::euc_jp);
    CHECK(detect_encoding(digits) == Encoding::utf8);
}

TEST_CASE("a character outside the basic plane survives at any position", "[decode]") {
    for (std::size_t before = 2044; before < 2050; ++before) {
        CHECK(decode(utf16(std::u16string(before, u'a') + u"𠮷田", false), "in") ==
              std::string(before, 'a') + "𠮷田");
    }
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
