#include "rule/wordings.h"

#include "kijun/base/strings.h"
#include "support/catch.h"

#include <random>

using namespace kijun;
using namespace kijun::test;

namespace {

std::string utf8_of(std::u32string_view letters) {
    std::string text;
    for (const char32_t letter : letters) {
        append_code_point(text, letter);
    }
    return text;
}

std::string respaced(std::string_view text, std::mt19937& random) {
    constexpr char32_t to_full_width = U'！' - U'!';
    std::u32string letters;
    for (const char32_t letter : code_points(without_spaces(normalize(text)))) {
        const bool widens = letter > U' ' && letter <= U'~' && random() % 2 == 0;
        letters += widens ? letter + to_full_width : letter;
        const bool may_be_in_number = letter >= U',' && letter <= U'9';
        if (random() % 4 == 0 && !may_be_in_number) {
            letters += random() % 2 == 0 ? U' ' : U'　';
        }
    }
    return utf8_of(letters);
}

std::string meaning_with_text_at(const Wording& wording, std::size_t at, std::string_view added) {
    return meaning_of(wording.row,
                      utf8_of(code_points(normalize(wording.text)).insert(at, code_points(added))));
}

} // namespace

TEST_CASE("spacing and width never change the meaning", "[rule][property]") {
    std::mt19937 random(20260528);
    for (const Wording& wording : wordings) {
        for (int round = 0; round < 8; ++round) {
            const std::string text = respaced(wording.text, random);
            INFO(text);
            CHECK(meaning_of(wording.row, text) == wording.meaning);
        }
    }
}

TEST_CASE("a negation or an exception is refused wherever it stands", "[rule][property]") {
    constexpr std::string_view foreign[] = {"ではない", "を除き", "のみ", "夜間", "除外", "?"};
    std::mt19937 random(1);
    for (const Wording& wording : wordings) {
        for (std::size_t at = 0; at <= code_points(normalize(wording.text)).size(); ++at) {
            const std::string_view word = foreign[random() % std::size(foreign)];
            INFO(wording.text << " with " << word << " at " << at);
            CHECK_THAT(meaning_with_text_at(wording, at, word),
                       Catch::Matchers::StartsWith("refused"));
        }
    }
}

TEST_CASE("an unknown word never leaves the same tree", "[rule][property]") {
    for (const Wording& wording : wordings) {
        for (std::size_t at = 0; at <= code_points(normalize(wording.text)).size(); ++at) {
            INFO(wording.text << " at " << at);
            CHECK(meaning_with_text_at(wording, at, "瑠璃") != wording.meaning);
        }
    }
}

TEST_CASE("every digit of a rule bears on its tree", "[rule][property]") {
    for (const Wording& wording : wordings) {
        const std::string text = normalize(wording.text);
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (is_digit(text[at])) {
                std::string changed = text;
                changed[at] = text[at] == '9' ? '8' : static_cast<char>(text[at] + 1);
                INFO(changed);
                CHECK(meaning_of(wording.row, changed) != wording.meaning);
            }
        }
    }
}

TEST_CASE("spliced wordings give a sound tree or a place in the text", "[rule][property]") {
    std::mt19937 random(2);
    for (int round = 0; round < 3000; ++round) {
        const Wording& first = wordings[random() % std::size(wordings)];
        const std::u32string head = code_points(first.text);
        const std::u32string tail = code_points(wordings[random() % std::size(wordings)].text);
        const std::size_t head_end = random() % (head.size() + 1);
        const std::string text =
            normalize(utf8_of(head.substr(0, head_end) + tail.substr(random() % tail.size())));
        const ParsedRule rule = parse_in_row(first.row, text);
        INFO(text);
        if (!rule.condition) {
            CHECK((!rule.cause.empty() && rule.offset <= text.size()));
            continue;
        }
        walk(*rule.condition, [&text](const Condition& node, const Scope&) {
            const bool is_group = node.as<AllOf>() != nullptr || node.as<AnyOf>() != nullptr;
            CHECK(is_group == (node.children.size() > 1));
            CHECK((!node.words.empty() && contains(text, node.words)));
        });
    }
}
