#include "cli/language.h"

#include "support/catch.h"
#include "support/program.h"

namespace kijun::test {
namespace {

TEST_CASE("--lang words usage errors and help, wherever it stands", "[cli][language]") {
    using Case = std::pair<std::vector<std::string>, std::string>;
    for (const Case& wrong :
         {Case{{"--lang", "ja", "imprt"}, "importのことでしょうか"},
          Case{{"show", "--lang=ja"}, "AREAを指定してください"},
          Case{{"show", "--lang", "ja", "甲", "--at"}, "--atの後に値を"},
          Case{{"show", "甲", "--at", "1", "--at", "2", "--lang", "ja"}, "--atは1回だけ"},
          Case{{"import", "x", "--strict=no", "--lang", "ja"}, "--strictには値を付けられません"},
          Case{{"show", "甲", "--at", "2026-02-30", "--lang", "ja"}, "存在しない日付"},
          Case{{"show", "甲", "--lang", "fr"}, "--lang must be one of ja, en"},
          Case{{"show", "甲", "--lang"}, "--lang must be one of ja, en"}}) {
        const Run result = run(wrong.first);
        CHECK(result.status == 2);
        CHECK_THAT(result.err, has(wrong.second));
    }
    CHECK_THAT(run({"--help", "--lang", "ja"}).out, has("使い方: kijun"));
    CHECK(current_language() == Language::english);
}

} // namespace
} // namespace kijun::test
