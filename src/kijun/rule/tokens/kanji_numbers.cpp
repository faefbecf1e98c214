#include "kijun/rule/tokens/kanji_numbers.h"

#include "kijun/base/strings.h"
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

} // namespace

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
