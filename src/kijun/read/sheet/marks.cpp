#include "kijun/read/sheet/marks.h"

#include "kijun/base/strings.h"
#include "kijun/base/words.h"

namespace kijun {
namespace {

struct Wrapper {
    std::string_view open;
    std::string_view close;
    /// Whether a number alone is a mark inside it.
    bool raised;
};

constexpr Wrapper wrappers[] = {{"$^{", "}$", true}, {"^{", "}", true},   {"[^", "]", true},
                                {"^", "^", true},    {"(", ")", false},   {"[", "]", false},
                                {"〔", "〕", false}, {"【", "】", false}, {"〈", "〉", false},
                                {"<", ">", false}};

std::string_view leading_digits(std::string_view text) {
    return text.substr(0, text.find_first_not_of("0123456789"));
}

/// Whether digits before `text` would be a value and not a mark's number.
bool continues_a_value(std::string_view text) {
    constexpr std::string_view units[] = {
        ".",  "%",  "~",  "℃",          "m",      "c",    "k",        "h",    "時間", "分",
        "日", "月", "度", "パーセント", "センチ", "ミリ", "メートル", "以上", "以下"};
    return starts_with_any_word(text, units);
}

std::string take_sign(std::string_view& text) {
    std::string sign;
    consume(text, "\\");
    for (const std::string_view symbol : {"*", "※", "†"}) {
        while (consume(text, symbol)) {
            sign += symbol;
        }
    }
    return sign.empty() && consume(text, "注") ? "注" : sign;
}

enum class Place { in_cell, after_digit, in_wrapper, opens_note };

constexpr bool is_in_cell(Place place) {
    return place == Place::in_cell || place == Place::after_digit;
}

/// 注) is a mark as a whole.
void take_closing(std::string_view& text, std::string_view sign, Place place) {
    if (sign == "注" && is_in_cell(place)) {
        consume(text, ")");
    }
}

std::optional<std::string> take_bare_mark(std::string_view& text, Place place) {
    std::string_view rest = text;
    const std::string sign = take_sign(rest);
    if (sign.empty()) {
        return std::nullopt;
    }
    std::string_view after = rest;
    const bool spaced = consume(after, " ");
    const std::string_view number = leading_digits(after);
    after.remove_prefix(number.size());
    // Only a note's own mark, with a space after it, can be told from a value at three digits.
    const bool is_set_off =
        place == Place::opens_note && after.starts_with(' ') && !continues_a_value(after.substr(1));
    const bool is_value = number.size() > (is_set_off ? 3 : 2) ||
                          (continues_a_value(after) && (spaced || is_in_cell(place)));
    if (!number.empty() && !is_value) {
        text = after;
        take_closing(text, sign, place);
        return sign + std::string(number);
    }
    // Were one digit the mark's, no value would be left; nor is any humidity as low as one digit.
    const bool is_whole_value =
        place == Place::in_cell &&
        (number.size() == 1 ||
         (number.size() == 2 && (after.starts_with('%') || after.starts_with("パーセント"))));
    // ※ mostly has no number, but ※125 is as likely ※1 and 25.
    const bool is_plain_sign = sign == "※" && (number.size() < 3 || number[1] == '0');
    const bool runs_into_value = !number.empty() && !spaced && !is_plain_sign && !is_whole_value;
    const bool is_word = sign == "注" && place != Place::in_wrapper && !rest.starts_with(')') &&
                         !rest.starts_with(':');
    if (runs_into_value || is_word) {
        return std::nullopt;
    }
    text = rest;
    take_closing(text, sign, place);
    return sign;
}

/// After one mark, the rest of `*1,*2` or `*1,2`.
void take_more_marks(std::string_view& text, std::vector<std::string>& marks) {
    for (std::string_view rest = text; consume(rest, ",") || consume(rest, "、"); text = rest) {
        consume(rest, " ");
        const std::string_view number = leading_digits(rest);
        const std::string_view after = rest.substr(number.size());
        const std::string& last = marks.back();
        if (number.size() == 1 && (after.empty() || contains(",)}] ", after.substr(0, 1)))) {
            marks.push_back(last.substr(0, last.size() - mark_number(last).size()) + number[0]);
            rest = after;
        } else if (auto mark = take_bare_mark(rest, Place::in_cell)) {
            marks.push_back(std::move(*mark));
        } else {
            return;
        }
    }
}

std::vector<std::string> take_marks(std::string_view& text, Place place) {
    std::vector<std::string> marks;
    if (text.empty() ||
        (is_digit(text.front()) ||
         (text.starts_with('\xE3') && !starts_with_any_word(text, {"〔", "【", "〈"})) ||
         (text.front() >= '\xE4' && text.front() <= '\xE9' && !text.starts_with("注")))) {
        return marks; // a digit, kana or kanji, as most characters are
    }
    for (const Wrapper& wrapper : wrappers) {
        std::string_view rest = text;
        if (!consume(rest, wrapper.open)) {
            continue;
        }
        if (auto mark = take_bare_mark(rest, Place::in_wrapper)) {
            marks.push_back(std::move(*mark));
        } else if (const auto number = leading_digits(rest); wrapper.raised && !number.empty()) {
            marks.push_back("*" + std::string(number));
            rest.remove_prefix(number.size());
        } else {
            continue;
        }
        take_more_marks(rest, marks);
        consume(rest, " ");
        if (consume(rest, wrapper.close)) {
            text = rest;
            return marks;
        }
        marks.clear();
    }
    if (auto mark = take_bare_mark(text, place)) {
        marks.push_back(std::move(*mark));
        if (is_in_cell(place)) {
            take_more_marks(text, marks);
        }
    }
    return marks;
}

} // namespace

std::vector<MarkedText> split_at_marks(std::string_view text) {
    std::vector<MarkedText> parts(1);
    // A mark that stands before any text belongs to what follows it.
    bool is_closed = false;
    while (!text.empty()) {
        MarkedText& last = parts.back();
        const bool follows_digit = !last.text.empty() && is_digit(last.text.back());
        const auto marks = take_marks(text, follows_digit ? Place::after_digit : Place::in_cell);
        if (!marks.empty()) {
            last.marks.insert(last.marks.end(), marks.begin(), marks.end());
            is_closed = !trim(last.text).empty();
        } else if (is_closed && text.front() != ' ') {
            parts.emplace_back();
            is_closed = false;
        } else {
            append_code_point(last.text, take_code_point(text));
        }
    }
    return parts;
}

std::optional<std::string> take_note_mark(std::string_view& text) {
    std::vector<std::string> marks = take_marks(text, Place::opens_note);
    if (marks.empty()) {
        return std::nullopt;
    }
    for (const std::string_view punctuation : {" ", ")", ":", ".", " "}) {
        consume(text, punctuation);
    }
    return std::move(marks.front());
}

std::string_view mark_number(std::string_view mark) {
    return mark.substr(mark.find_last_not_of("0123456789") + 1);
}

} // namespace kijun
