#include "kijun/rule/boilerplate.h"

#include "kijun/base/strings.h"
#include "kijun/rule/tokens/numerals.h"
#include "support/catch.h"

#include <string>
#include <utility>

using namespace kijun;

namespace {

constexpr std::pair<std::string_view, Boilerplate> known_sentences[] = {
    {"高波により重大な災害が起こるおそれがあるときに発表される。", Boilerplate::purpose},
    {"低温のため冬季の水道管の凍結や破裂による被害が予想される場合", Boilerplate::purpose},
    {"突風やひょうによる災害についても注意を呼びかける。", Boilerplate::remark},
    {"高齢者等の避難が必要な警戒レベル3に相当", Boilerplate::remark},
    {"土壌雨量指数とは、土の中にたまっている雨の量を表す指数である。", Boilerplate::remark},
    {"(表面雨量指数,流域雨量指数)の組合せによる基準値", Boilerplate::remark},
    {"(令和5年6月8日現在)", Boilerplate::remark},
};

} // namespace

TEST_CASE("boilerplate is known only whole", "[rule][property]") {
    for (const auto& [sentence, kind] : known_sentences) {
        INFO(sentence);
        CHECK(boilerplate_of(sentence) == kind);
        for (std::string_view rest = sentence; !rest.empty(); take_code_point(rest)) {
            for (const std::string_view word : {"夜間", "のみ", "ない", "海上で", "7割"}) {
                const std::string changed =
                    std::string(sentence).insert(sentence.size() - rest.size(), word);
                INFO(changed);
                REQUIRE(boilerplate_of(changed) == Boilerplate::none);
            }
        }
    }
}

TEST_CASE("a number is a measure by its unit, its bound or its index", "[rule]") {
    for (const char* text :
         {"25 m/s", "二十メートル", "指数基準 17", "川流域=(9, 16.5)", "7割", "140以上"}) {
        INFO(text);
        CHECK(grammar::has_measure(text));
    }
    for (const char* text : {"第3章", "職員5名", "数年に1度", "令和5年度", "九度山町", "12時間"}) {
        INFO(text);
        CHECK_FALSE(grammar::has_measure(text));
    }
}
