#include "kijun/base/unicode/normalize.h"

#include "support/catch.h"

using namespace kijun;

TEST_CASE("normalize gives one spelling and never changes a number", "[text]") {
    const std::pair<const char*, const char*> cases[] = {
        {"①３０ｃｍ", "①30cm"},
        {"➁３０㎝", "②30cm"},
        {"10℃以上²", "10℃以上*2"},
        {"20*¹²", "20*12"},
        {"¹20m/s", "*1 20m/s"},
        {"20㎧", "20m/s"},
        {"−2°C〜2℃", "-2℃~2℃"},
        {"気温ー4℃", "気温-4℃"},
        {"気温がｰ4℃", "気温が-4℃"},
        {"センター1", "センター1"},
        {"オホーツク海", "オホーツク海"},
        {"⻑野⻄部 ⼭沿い", "長野西部 山沿い"},
        {"葛\U000E0100城\u200B市", "葛城市"},
        {"神\u2F3E \u2FCA部", "神戸 黒部"},
        {"ﾚﾍﾞﾙ５", "レベル5"},
        {" 20m/s\r\n　雪を伴う\t", "20m/s 雪を伴う"},
        {"a\x1b[0m\xff", "a\uFFFD[0m\uFFFD"},
    };
    for (const auto& [text, expected] : cases) {
        CHECK(normalize(text) == expected);
        CHECK(normalize(expected) == expected);
    }
}

TEST_CASE("name keys ignore variant characters but not other names", "[text]") {
    CHECK(name_key("鶴ヶ 﨑町") == name_key("鶴ケ崎町"));
    CHECK(name_key("ミホン") == name_key("みほん"));
    CHECK(name_key("Mihon Town") == name_key("mihontown"));
    CHECK(name_key("見本町") != name_key("見本村"));
}
