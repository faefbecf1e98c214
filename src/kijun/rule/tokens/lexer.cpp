#include "kijun/rule/tokens/lexer.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/words.h"
#include "kijun/rule/tokens/dictionary.h"
#include "kijun/rule/tokens/numerals.h"
#include "kijun/rule/tokens/place_names.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr std::size_t most_whole_digits = 4;
constexpr std::size_t most_decimals = 3;

std::size_t digit_count(std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

bool starts_with_usual_period(std::string_view text) {
    const std::size_t digits = digit_count(text);
    const std::string_view count = text.substr(0, digits);
    return text.substr(digits).starts_with("時間") &&
           (count == "1" || count == "3" || count == "6" || count == "12" || count == "24" ||
            count == "48" || count == "72");
}

class Lexer {
public:
    explicit Lexer(std::string_view source) : source_(source) {
        for (std::size_t i = 0; i < source.size(); ++i) {
            if (source[i] != ' ') {
                text_ += source[i];
                offsets_.push_back(i);
            }
        }
        has_rivers_ = contains(text_, "流域") || contains(text_, "[") || contains(text_, "〔");
    }

    std::vector<Token> run() {
        while (at_ < text_.size() && last() != unknown) {
            if (!take_annex() && !take_marked_item() && !take_kanji_number() && !take_triangle() &&
                !take_gloss() && !take_word() && !take_digit_item() && !take_number()) {
                std::string_view after = rest();
                take_code_point(after);
                push(unknown, rest().size() - after.size());
            }
        }
        tokens_.push_back({.kind = end, .begin = source_.size(), .end = source_.size()});
        return std::move(tokens_);
    }

private:
    std::string_view rest() const { return std::string_view(text_).substr(at_); }

    Kind last() const { return tokens_.empty() ? end : tokens_.back().kind; }

    bool last_is(std::initializer_list<Kind> kinds) const {
        return std::ranges::find(kinds, last()) != kinds.end();
    }

    bool has_space_within(std::size_t length) const {
        return offsets_[at_ + length - 1] - offsets_[at_] >= length;
    }

    bool push(Kind kind, std::size_t length, std::string_view meaning = {}, double value = 0) {
        tokens_.push_back(
            {kind, std::string(meaning), value, offsets_[at_], offsets_[at_ + length - 1] + 1});
        at_ += length;
        open_brackets_ +=
            (kind == open || kind == criterion_open ? 1 : 0) - (kind == close ? 1 : 0);
        return true;
    }

    /// 別紙1-2, 別表3
    bool take_annex() {
        std::string_view name = rest();
        const bool is_table = consume(name, "別表");
        if (!(is_table || consume(name, "別紙")) || digit_count(name) != 1) {
            return false;
        }
        const bool has_part = name.substr(1).starts_with('-') && digit_count(name.substr(2)) == 1;
        const std::size_t length = has_part ? 3 : 1;
        return push(is_table ? separate_table : annex, rest().size() - name.size() + length,
                    name.substr(0, length));
    }

    /// ① or (1)
    bool take_marked_item() {
        std::string_view after = rest();
        const char32_t first = take_code_point(after);
        if (first >= U'①' && first <= U'⑳') {
            return push(item, rest().size() - after.size(), "①", first - U'①' + 1);
        }
        // `1)`, which the end of a pair (8, 1) is not.
        if (first >= U'1' && first <= U'9' && after.starts_with(')') && open_brackets_ == 0) {
            return push(item, 2, "1)", first - U'0');
        }
        if (take_letter_item()) {
            return true;
        }
        const bool is_item = first == U'(' && last() != river && digit_count(after) == 1 &&
                             after.substr(1, 1) == ")";
        return is_item && push(item, 3, "(1)", after.front() - '0');
    }

    /// ア or (ア), in its turn, where it begins no word in katakana.
    bool take_letter_item() {
        constexpr std::u32string_view letters = U"アイウエオカキクケコ";
        std::string_view after = rest();
        const bool is_bracketed = consume(after, "(");
        const std::size_t index = after.empty() ? 0 : letters.find(take_code_point(after));
        if (after.empty() || (index != 0 && index != letter_items_) ||
            (is_bracketed && !consume(after, ")"))) {
            return false;
        }
        std::string_view next = after;
        if (const char32_t c = next.empty() ? U'ー' : take_code_point(next);
            !is_bracketed && c >= U'ァ' && c <= U'ー' && c != U'・') {
            return false;
        }
        if (!consume(after, ".")) {
            consume(after, "、");
        }
        letter_items_ = index + 1;
        return push(item, rest().size() - after.size(), is_bracketed ? "(ア)" : "ア",
                    static_cast<double>(letter_items_));
    }

    /// `1.` or a bare `1`, which only its place and what follows tell from a number.
    bool take_digit_item() {
        if (!is_digit(rest().front()) ||
            last_is({quantity, symbol, river, equals, minus, below_zero, plus, tilde, month})) {
            return false;
        }
        const int position = rest().front() - '0';
        std::string_view after = rest().substr(1);
        const bool dotted = consume(after, ".");
        int& previous = dotted ? last_dotted_item_ : last_bare_item_;
        if (after.empty() || (position != 1 && (previous == 0 || position != previous + 1))) {
            return false;
        }
        bool is_item = false;
        if (is_digit(after.front())) {
            const bool goes_on_list = position > 1 && (dotted || has_space_within(2)) &&
                                      last_is({op, when, judgement, continues, lower, higher});
            is_item = goes_on_list ||
                      (starts_with_usual_period(after) && !starts_with_usual_period(rest()));
        } else {
            const Match word = match_word(after);
            const bool is_measure = match_number_suffix(after).length > 0;
            is_item = word.kind == quantity ||
                      (!is_measure && (dotted || (after.front() & 0x80) != 0) && word.kind != op &&
                       word.kind != comma && word.kind != dot && word.kind != since);
        }
        if (is_item) {
            previous = position;
            push(item, dotted ? 2 : 1, dotted ? "1." : "1", position);
        }
        return is_item;
    }

    bool take_number() {
        const std::size_t length = is_digit(rest().front()) ? numeral_length(rest()) : 0;
        const std::string digits = replace_all(rest().substr(0, length), ",", "");
        const std::size_t whole = digit_count(digits);
        const auto value = parse_number(digits);
        if (!value) {
            return false;
        }
        const Match suffix = match_number_suffix(rest().substr(length));
        const bool is_count = suffix.length > 0 && suffix.kind != number;
        // `1 6.0m` may be 16 or a footnote mark and 6, and `05cm` is two numbers that ran together.
        if (has_space_within(length) || whole > most_whole_digits ||
            digits.size() > whole + 1 + most_decimals || (is_count && digits.size() != whole) ||
            (!is_count && whole > 1 && digits.front() == '0')) {
            return push(unknown, length + suffix.length);
        }
        return push(is_count ? suffix.kind : number, length + suffix.length, suffix.meaning,
                    *value);
    }

    bool take_kanji_number() {
        const KanjiNumber found = match_kanji_number(rest());
        if (found.length == 0) {
            return false;
        }
        const Match unit = match_number_suffix(rest().substr(found.length));
        // 一メートル五十センチ is one value, too.
        const bool is_tail = ends_within_number(std::string_view(text_).substr(0, at_)) ||
                             (last() == number && unit.kind == number);
        return push(is_tail ? unknown : unit.kind, found.length + unit.length, unit.meaning,
                    found.value);
    }

    /// The accountant's minus, which is a list's sign unless degrees follow it.
    bool take_triangle() {
        std::string_view after = rest();
        if (!consume(after, "△") && !consume(after, "▲")) {
            return false;
        }
        const std::size_t digits = digit_count(after) > 0 ? numeral_length(after) : 0;
        return digits > 0 && match_number_suffix(after.substr(digits)).meaning == "℃" &&
               push(minus, rest().size() - after.size(), "-");
    }

    /// A definition in brackets, after a term of art.
    bool take_gloss() {
        constexpr std::size_t shortest = 24;
        const std::string_view term =
            last() == quantity ? std::string_view(tokens_.back().meaning) : "";
        const bool is_of_art = term.ends_with("_index") || term == "effective_humidity" ||
                               term == "visibility" || term == "wave_height";
        if (!is_of_art || !rest().starts_with('(')) {
            return false;
        }
        const std::size_t length = rest().find(')');
        std::string_view words = rest().substr(1, length - 1);
        consume_back(words, "。");
        const bool defines = ends_with_any_word(
            words, {"値", "指数", "指標", "もの", "こと", "距離", "量", "高さ", "程度", "具合"});
        return length != std::string_view::npos && words.size() >= shortest && defines &&
               std::ranges::none_of(words, is_digit) && !restricts(words) &&
               push(gloss, length + 1);
    }

    bool take_word() {
        // The 以下 of 60%以下の条件 is the value's.
        const bool is_bound = last() == number && rest().starts_with("以下");
        Match best = match_word(is_bound ? "以下" : rest());
        const auto prefer = [&best](const Match& other) {
            if (other.length > best.length) {
                best = other;
            }
        };
        if (has_rivers_) {
            prefer(last() == river ? match_gauge(rest()) : match_river(rest()));
        }
        if (const Match clause = match_harm(rest()); clause.length > best.length) {
            return push(harm, clause.length, clause.meaning);
        }
        const Match place = match_place(rest());
        // A word of one kanji (時, 雨) may begin a name, but not where it ends a clause.
        const bool ends_clause =
            best.kind == when && last_is({op, lower, higher, continues, is, expected, judgement});
        const bool is_qualified = rest().substr(place.length).starts_with("の");
        if (!ends_clause && (place.kind != name || best.length == 0 || is_qualified)) {
            prefer(place);
        }
        return best.length > 0 && push(best.kind, best.length, best.meaning);
    }

    std::string_view source_;
    /// The source without spaces, and where each of its bytes stood.
    std::string text_;
    std::vector<std::size_t> offsets_;
    std::size_t at_ = 0;
    bool has_rivers_ = false;
    int open_brackets_ = 0;
    int last_dotted_item_ = 0;
    int last_bare_item_ = 0;
    std::size_t letter_items_ = 0;
    std::vector<Token> tokens_;
};

} // namespace

std::vector<Token> tokenize(std::string_view text) {
    return Lexer(text).run();
}

} // namespace kijun::grammar
