#include "kijun/base/catalogue.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "support/catch.h"

#include <set>

namespace kijun::test {

TEST_CASE("Every message has both languages, with the same arguments", "[catalogue]") {
    std::set<std::string_view> seen;
    for (const std::string_view code : catalogue_codes()) {
        INFO(std::string(code));
        CHECK(seen.insert(code).second);
        CHECK_FALSE(catalogue_pattern(code, Language::english).empty());
        CHECK_FALSE(catalogue_pattern(code, Language::japanese).empty());
        CHECK(catalogue_arguments(code, Language::english) ==
              catalogue_arguments(code, Language::japanese));
    }
    CHECK(seen.contains("base.at"));
}

TEST_CASE("A phrase is worded where it is shown", "[catalogue]") {
    const Phrase list = Phrase::joined(
        {Phrase::verbatim("it's {a}"), Phrase::verbatim("b"), Phrase::verbatim("c")});
    const InputError error({"f.csv", 1800}, list);
    CHECK(std::string(error.what()) == "f.csv:1800: it's {a}, b, c");
    {
        const LanguageScope scope(Language::japanese);
        CHECK(phrase_of(error).text() == "f.csv:1800: it's {a}、b、c");
        CHECK(worded("base.or", {{"first", 1800}, {"second", 0.5}}) == "1800又は0.5");
    }
    CHECK(current_language() == Language::english);
    CHECK_THROWS_AS(Phrase("no.such.code").english(), std::logic_error);
}

TEST_CASE("A count chooses its plural, and has no separator of thousands", "[catalogue]") {
    CHECK_THAT(worded("import.progress", {{"done", 1}, {"total", 1}}), has("1 of 1 file"));
    CHECK_THAT(worded("import.progress", {{"done", 1200}, {"total", 1800}}),
               has("1200 of 1800 files"));
}

} // namespace kijun::test
