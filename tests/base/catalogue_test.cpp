#include "kijun/base/catalogue.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "support/catch.h"

#include <unicode/msgfmt.h>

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

TEST_CASE("Messages that are filled in without ICU come out as ICU words them", "[catalogue]") {
    for (const std::string_view code : catalogue_codes()) {
        for (const Language language : {Language::english, Language::japanese}) {
            if (code == "base.verbatim" || contains(catalogue_pattern(code, language), "select,")) {
                continue; // These take text, and no number.
            }
            for (const int count : {1, 1800}) {
                std::string stored;
                std::vector<icu::UnicodeString> names;
                for (const std::string& name : catalogue_arguments(code, language)) {
                    stored +=
                        (stored.empty() ? "\"" : ",\"") + name + "\":" + std::to_string(count);
                    names.push_back(icu::UnicodeString::fromUTF8(name));
                }
                const std::vector<icu::Formattable> values(names.size(), icu::Formattable(count));
                UErrorCode status = U_ZERO_ERROR;
                icu::UnicodeString formatted;
                icu::MessageFormat(icu::UnicodeString::fromUTF8(catalogue_pattern(code, language)),
                                   icu::Locale("en_US_POSIX"), status)
                    .format(names.data(), values.data(), static_cast<std::int32_t>(names.size()),
                            formatted, status);
                std::string expected;
                formatted.toUTF8String(expected);
                const Phrase phrase =
                    Phrase::from_stored("[\"" + std::string(code) + "\",{" + stored + "}]", "");
                REQUIRE(phrase.in(language) == expected);
            }
        }
    }
}

TEST_CASE("A stored phrase comes back, or its English does", "[catalogue]") {
    const Phrase phrase("base.or", {{"first", 3}, {"second", Phrase::verbatim("甲")}});
    CHECK(Phrase::from_stored(phrase.stored(), "x") == phrase);
    for (const char* stored : {"", "[", R"(["gone", {}])", R"(["base.or", {"first": 1}])"}) {
        CHECK(Phrase::from_stored(stored, "as it was").in(Language::japanese) == "as it was");
    }
}

} // namespace kijun::test
