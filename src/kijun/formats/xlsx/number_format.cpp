#include "kijun/formats/xlsx/number_format.h"

#include "kijun/base/date.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace kijun {
namespace {

/// One of a format's sections: for positive numbers, negative ones, zero, and text.
struct Section {
    std::string before;
    std::string after;
    bool has_number = false;
    bool is_for_text = false;
    bool is_date = false;
    bool is_percent = false;
    bool is_odd = false;
    bool in_decimals = false;
    std::size_t digits = 0;
    std::size_t decimals = 0;
    /// With those that are shown only where they are not 0. Nothing for `General`.
    std::optional<std::size_t> most_decimals;
    /// `>=100`
    std::string condition;
    Colour ink;

    void add_literal(std::string_view text) { (has_number ? after : before) += text; }

    /// `0`, `#`, `?` or the point. Words between two of them would stand inside the number.
    void add_place(char place) {
        is_odd = is_odd || !after.empty();
        has_number = true;
        (in_decimals ? decimals : digits) += place == '0' ? 1 : 0;
        most_decimals = most_decimals.value_or(0) + (in_decimals ? 1 : 0);
        in_decimals = in_decimals || place == '.';
    }

    void add_bracket(std::string_view inside) {
        const std::string word = ascii_lower(without_spaces(inside));
        is_date = is_date || word == "$-f800" || word == "$-x-sysdate";
        is_odd = is_odd || word.find_first_not_of("hms") == std::string::npos;
        if (word.find_first_of("<=>") == 0) {
            condition = word;
        } else if (word == "white" || word == "color2" || word == "白") {
            ink = white_colour;
        }
    }

    bool meets_condition(double value) const {
        std::string_view rest = condition;
        const bool takes_less = consume(rest, "<");
        const bool takes_more = consume(rest, ">");
        const bool takes_equal = consume(rest, "=");
        const double bound = parse_number(rest).value_or(0);
        return value < bound ? takes_less : value > bound ? takes_more : takes_equal;
    }

    /// Its words, without those that only mark a number as negative.
    std::string unsigned_words() const {
        std::string words = without_spaces(before + "|" + after);
        for (const std::string_view sign : {"-", "−", "▲", "△", "(", ")"}) {
            words = replace_all(words, sign, "");
        }
        return words;
    }
};

std::string_view take_until(std::string_view& code, char end) {
    const std::string_view text = code.substr(0, code.find(end));
    code.remove_prefix(std::min(text.size() + 1, code.size()));
    return text;
}

std::string take_character(std::string_view& code) {
    std::string character;
    if (!code.empty()) {
        append_code_point(character, take_code_point(code));
    }
    return character;
}

std::vector<Section> read_sections(std::string_view code) {
    std::vector<Section> sections(1);
    while (!code.empty()) {
        Section& section = sections.back();
        if (consume(code, "General") || consume(code, "GENERAL") || consume(code, "G/標準")) {
            section.has_number = true;
            continue;
        }
        if (consume(code, "E+") || consume(code, "E-")) {
            section.is_odd = true;
            continue;
        }
        const std::string c = take_character(code);
        if (c == ";") {
            sections.emplace_back();
        } else if (c == "\"") {
            section.add_literal(take_until(code, '"'));
        } else if (c == "\\") {
            section.add_literal(take_character(code));
        } else if (c == "_" || c == "*") {
            take_character(code); // padding
        } else if (c == "[") {
            section.add_bracket(take_until(code, ']'));
        } else if (c == "@") {
            section.has_number = section.is_for_text = true;
        } else if (c == "," && section.has_number) {
            // Unless a digit follows it, it divides by a thousand.
            section.is_odd = section.is_odd || code.find_first_of("0#?") != 0;
        } else if (contains("0#?.", c)) {
            section.add_place(c.front());
        } else {
            section.is_date = section.is_date || contains("yYdDeEgG", c);
            section.is_odd = section.is_odd || contains("hHmMsS", c);
            section.is_percent = section.is_percent || c == "%";
            section.add_literal(c);
        }
    }
    return sections;
}

std::string show_date(double days, const Section& section, bool counts_from_1904) {
    const Date epoch = counts_from_1904 ? Date{1904, 1, 1} : Date{1899, 12, 30};
    const bool is_current = contains(section.before + section.after, "現在");
    return to_string(date_from_day_number(day_number(epoch) + static_cast<int>(days))) +
           (is_current ? "現在" : "");
}

/// Leading zeros count: they are how a worksheet shows the area code 0120100.
std::string padded_number(double value, const Section& section) {
    std::string text = format_number(value);
    const std::size_t digits = std::min(text.find('.'), text.size());
    const std::size_t decimals = text.size() - std::min(digits + 1, text.size());
    if (decimals < section.decimals) {
        text.append(decimals == 0 ? "." : "").append(section.decimals - decimals, '0');
    }
    return value >= 0 && digits < section.digits ? std::string(section.digits - digits, '0') + text
                                                 : text;
}

/// Null where no section takes the number, which is then shown plainly.
const Section* section_for(double value, const std::vector<Section>& sections) {
    for (std::size_t i = 0; i < sections.size(); ++i) {
        const Section& section = sections[i];
        const bool is_last = i + 1 == sections.size() || i == 2;
        const bool usually = i == 1 ? value < 0 : value > 0 || (value == 0 && sections.size() < 3);
        if (section.condition.empty() ? is_last || usually : section.meets_condition(value)) {
            return &section;
        }
    }
    return nullptr;
}

ShownNumber show_digits(double value, const Section& section) {
    const double scaled = value * (section.is_percent ? 100 : 1);
    const std::string digits = format_number(scaled);
    const std::size_t point = digits.find('.');
    const bool is_rounded = point != digits.npos && section.most_decimals &&
                            digits.size() - point - 1 > *section.most_decimals;
    return {section.before + padded_number(scaled, section) + section.after, section.ink,
            is_rounded ? ShownNumber::Doubt::rounded : ShownNumber::Doubt::none};
}

} // namespace

std::string_view builtin_number_format(int id) {
    const auto is_any = [id](std::initializer_list<int> ids) {
        return std::ranges::find(ids, id) != ids.end();
    };
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 34 && id <= 36) ||
        (id >= 50 && id <= 58)) {
        return "yyyy";
    }
    return is_any({1, 3, 5, 6, 37, 38, 41, 42})           ? "0"
           : is_any({2, 4, 7, 8, 39, 40, 43, 44})         ? "0.00"
           : id == 9                                      ? "0%"
           : id == 10                                     ? "0.00%"
           : is_any({11, 48})                             ? "0.00E+00"
           : is_any({12, 13})                             ? "# ?/?"
           : is_any({18, 19, 20, 21, 32, 33, 45, 46, 47}) ? "h:mm"
                                                          : "General";
}

ShownNumber apply_number_format(double value, std::string_view code, bool counts_from_1904) {
    constexpr double last_day = 2'958'465; // 9999-12-31
    std::vector<Section> sections = read_sections(code.empty() ? "General" : code);
    if (sections.back().is_for_text) {
        sections.pop_back();
    }
    const Section* const own = section_for(value, sections);
    if (own == nullptr) {
        return {format_number(value)};
    }
    if (own->is_date) {
        return {value >= 0 && value <= last_day ? show_date(value, *own, counts_from_1904)
                                                : format_number(value),
                own->ink};
    }
    // Spreadsheets disagree on whether a number that a condition has chosen keeps its minus.
    const bool has_condition = !sections.front().condition.empty() || !own->condition.empty();
    if (own->is_odd || (value < 0 && has_condition && own->has_number)) {
        return {format_number(value), own->ink, ShownNumber::Doubt::odd_format};
    }
    if (!own->has_number) {
        return {std::string(trim(own->before)), own->ink};
    }
    if (value >= 0 || own == &sections.front()) {
        return show_digits(value, *own);
    }
    // The section for negative numbers shows no minus of itself. One that marks them only by a
    // colour, brackets or a ▲ is given a plain minus.
    Section negative = *own;
    if (own->unsigned_words() == sections.front().unsigned_words()) {
        negative.before = sections.front().before + "-";
        negative.after = sections.front().after;
    }
    return show_digits(-value, negative);
}

TextFormat text_format(std::string_view code) {
    if (code.find_first_of(";@") == code.npos) {
        return {};
    }
    const std::vector<Section> sections = read_sections(code);
    const Section& last = sections.back();
    return last.is_for_text || sections.size() == 4
               ? TextFormat{last.before, last.after, last.has_number, last.ink}
               : TextFormat();
}

} // namespace kijun
