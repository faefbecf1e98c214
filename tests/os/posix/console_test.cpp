#include "kijun/os/console.h"

#include "support/catch.h"

#include <cstdlib>

namespace kijun::test {
namespace {

TEST_CASE("the first locale variable that is set picks the language", "[os]") {
    const auto language_under = [](const char* all, const char* messages, const char* lang) {
        setenv("LC_ALL", all, 1);
        setenv("LC_MESSAGES", messages, 1);
        setenv("LANG", lang, 1);
        return open_console().language;
    };
    CHECK(language_under("", "", "ja_JP.UTF-8") == Language::japanese);
    CHECK(language_under("", "ja", "en_US.UTF-8") == Language::japanese);
    CHECK(language_under("C", "ja_JP.UTF-8", "ja_JP.UTF-8") == Language::english);
    CHECK(language_under("", "", "") == Language::english);
}

} // namespace
} // namespace kijun::test
