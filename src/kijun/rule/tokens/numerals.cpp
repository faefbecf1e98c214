#include "kijun/rule/tokens/numerals.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/words.h"
#include "kijun/rule/tokens/dictionary.h"

#include <algorithm>
#include <array>
#include <utility>

namespace kijun::grammar {
namespace {

constexpr std::array<std::string_view, 9> kanji_digits = {"一", "二", "三", "四", "五",
                                                          "六", "七", "八", "九"};
constexpr std::pair<std::string_view, int> kanji_powers[] = {{"千", 1000}, {"百", 100}, {"十", 10}};

/// 0 if there is none.
int take_kanji_digit(std::string_view& text) {
    int value = 0;
    for (const std::string_view digit : kanji_digits) {
        ++value;
        if (consume(text, digit)) {
            return value;
        }
    }
    return 0;
}

std::size_t leading_digit_count(std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

bool is_gap(char c) {
    return c == ' ' || c == '\t' || c == '\n';
}

std::string without_gaps(std::string_view text) {
    std::string kept(text);
    if (has_any_word(text, {" ", "\t", "\n"})) {
        std::erase_if(kept, is_gap);
    }
    return kept;
}

/// Fills in what the words on either side say of the number.
Numeral in_its_words(std::string_view text, Numeral numeral) {
    constexpr std::size_t sight = 40;
    const std::size_t first = numeral.begin - std::min(numeral.begin, sight);
    const std::string front = without_gaps(text.substr(first, numeral.begin - first));
    const std::string after = without_gaps(text.substr(numeral.end, sight));
    const Match suffix = match_number_suffix(after);
    numeral.suffix_end = numeral.end;
    for (std::size_t left = suffix.length; left > 0; ++numeral.suffix_end) {
        left -= is_gap(text[numeral.suffix_end]) ? 0 : 1;
    }
    std::string_view before = front;
    if (suffix.length > 0) {
        // 数年に1度 is once.
        numeral.is_measure = suffix.kind == Kind::number && !before.ends_with("年に");
        numeral.unit = numeral.is_measure ? suffix.meaning : "";
        return numeral;
    }
    // 次の注意報の1以上 counts warnings.
    if ((numeral.value == 1 || numeral.value == 2) && numeral.end == numeral.begin + 1 &&
        ends_with_any_word(before, {"報の", "報が", "報等の", "うち", "いずれか", "いずれかの"})) {
        return numeral;
    }
    for (const std::string_view link : {"-", "(", "、", ":", "が", "は", "値", "基準"}) {
        consume_back(before, link);
    }
    numeral.is_measure =
        match_word(after).kind == Kind::op || after.starts_with("割") ||
        (!after.starts_with("分") &&
         ends_with_any_word(before, {"=", "指数", "流域", "風速", "波高", "潮位", "視程", "差"}));
    return numeral;
}

} // namespace

std::size_t numeral_length(std::string_view text) {
    const std::size_t whole = leading_digit_count(text);
    std::string_view rest = text.substr(whole);
    if (consume(rest, ".") && leading_digit_count(rest) > 0) {
        return whole + 1 + leading_digit_count(rest);
    }
    rest = text.substr(whole);
    const bool has_thousands = whole == 1 && consume(rest, ",") && leading_digit_count(rest) == 3 &&
                               match_number_suffix(rest.substr(3)).meaning == "m";
    return has_thousands ? whole + 4 : whole;
}

std::vector<Numeral> find_numerals(std::string_view text) {
    constexpr std::string_view kanji = "一二三四五六七八九十百千";
    std::vector<Numeral> found;
    for (std::size_t at = 0; at < text.size(); ++at) {
        // Whole plans pass through here. These are the first bytes of the kanji numerals.
        const char first = text[at];
        if (!is_digit(first) && first != '\xE4' && first != '\xE5' && first != '\xE7') {
            continue;
        }
        const std::string_view here = text.substr(at);
        Numeral numeral{.begin = at, .end = at};
        if (is_digit(first)) {
            numeral.end += numeral_length(here);
            numeral.value =
                parse_number(replace_all(here.substr(0, numeral.end - at), ",", "")).value_or(0);
        } else if (contains(kanji, here.substr(0, 3))) {
            const KanjiNumber number = match_kanji_number(here);
            numeral.end += number.length;
            numeral.value = number.value;
        }
        if (numeral.end > at) {
            found.push_back(in_its_words(text, numeral));
            at = numeral.end - 1;
        }
    }
    return found;
}

bool has_measure(std::string_view text) {
    return std::ranges::any_of(find_numerals(text), &Numeral::is_measure);
}

KanjiNumber match_kanji_number(std::string_view text) {
    std::string_view rest = text;
    int value = 0;
    for (const auto& [sign, power] : kanji_powers) {
        std::string_view after = rest;
        const int digit = take_kanji_digit(after);
        if (consume(after, sign)) {
            value += std::max(digit, 1) * power;
            rest = after;
        }
    }
    value += take_kanji_digit(rest);
    if (value == 0) {
        return {};
    }
    const Match unit = match_number_suffix(rest);
    // 九度山 is a town, and 一度 is once.
    const bool is_degrees =
        !rest.starts_with("度") || match_word(rest.substr(unit.length)).kind == Kind::op;
    if (unit.length == 0 || (unit.kind != Kind::number && unit.kind != Kind::hours) ||
        !is_degrees) {
        return {};
    }
    return {value, text.size() - rest.size()};
}

bool ends_within_number(std::string_view text) {
    const auto ends_in = [&text](std::string_view word) { return text.ends_with(word); };
    constexpr std::string_view vague[] = {"数", "何", "幾", "〇", "○"};
    if ((!text.empty() && is_digit(text.back())) ||
        (std::ranges::any_of(vague, ends_in) && !ends_in("指数"))) {
        return true;
    }
    for (const std::string_view joint : {"、", ",", "・", ".", "点", "~", "から", "か"}) {
        if (ends_in(joint)) {
            text.remove_suffix(joint.size());
            break;
        }
    }
    return std::ranges::any_of(kanji_digits, ends_in) || ends_in("十") || ends_in("百") ||
           ends_in("千") || ends_in("万");
}

} // namespace kijun::grammar
