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
    bool is_date = false;
    bool is_percent = false;
    bool in_decimals = false;
    std::size_t digits = 0;
    std::size_t decimals = 0;
    /// With those that are shown only where they are not 0. Nothing for `General`.
    std::optional<std::size_t> most_decimals;
    bool has_condition = false;
    Colour ink;

    bool is_empty() const { return !has_number && trim(before).empty(); }
    void add_literal(std::string_view text) { (has_number ? after : before) += text; }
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
        if (consume(code, "General") || consume(code, "GENERAL") || consume(code, "G/標準") ||
            consume(code, "E+") || consume(code, "E-") || consume(code, "@")) {
            section.has_number = true;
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
            const std::string_view inside = take_until(code, ']');
            section.is_date = section.is_date || inside == "$-F800" || inside == "$-x-sysdate";
            section.has_condition = section.has_condition || inside.find_first_of("<=>") == 0;
            const std::string colour = ascii_lower(without_spaces(inside));
            if (colour == "white" || colour == "color2" || colour == "白") {
                section.ink = white_colour;
            }
        } else if (contains("0#?.,", c)) {
            section.has_number = true;
            (section.in_decimals ? section.decimals : section.digits) += c == "0" ? 1 : 0;
            section.most_decimals =
                section.most_decimals.value_or(0) + (section.in_decimals && c != "," ? 1 : 0);
            section.in_decimals = section.in_decimals || c == ".";
        } else {
            section.is_date = section.is_date || contains("yYdDeEgG", c);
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

} // namespace

std::string_view builtin_number_format(int id) {
    const bool is_date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) ||
                         (id >= 34 && id <= 36) || (id >= 50 && id <= 58);
    return is_date ? "yyyy" : id == 9 || id == 10 ? "0%" : "General";
}

ShownNumber apply_number_format(double value, std::string_view code, bool counts_from_1904) {
    constexpr double last_day = 2'958'465; // 9999-12-31
    const std::vector<Section> sections = read_sections(code.empty() ? "General" : code);
    const Section& first = sections.front();
    const std::size_t index = first.has_condition ? 0 : value < 0 ? 1 : value == 0 ? 2 : 0;
    const Section& own = sections[index < sections.size() ? index : 0];
    if (own.is_empty() && sections.size() > 1 && !first.has_condition) {
        return {};
    }
    if (first.is_date) {
        return {value >= 0 && value <= last_day ? show_date(value, first, counts_from_1904)
                                                : format_number(value),
                own.ink};
    }
    if (value == 0 && &own != &first && !own.has_number) {
        return {own.before, own.ink};
    }
    // A negative number takes the first section's text too, so that it keeps a plain minus where
    // the second would show it only by colour or a ▲.
    const double scaled = value * (first.is_percent ? 100 : 1);
    const std::string digits = format_number(scaled);
    const std::size_t point = digits.find('.');
    return {first.before + padded_number(scaled, first) + first.after, own.ink,
            point != digits.npos && own.most_decimals &&
                digits.size() - point - 1 > *own.most_decimals};
}

bool hides_text(std::string_view code, Colour paper) {
    if (!contains(code, ";") && !contains(code, "[")) {
        return false;
    }
    const std::vector<Section> sections = read_sections(code);
    const bool is_for_text =
        sections.size() == 4 || contains(code.substr(code.rfind(';') + 1), "@");
    return is_for_text && (sections.back().is_empty() || blends_in(sections.back().ink, paper));
}

} // namespace kijun
