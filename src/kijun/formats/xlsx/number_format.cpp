#include "kijun/formats/xlsx/number_format.h"

#include "kijun/base/date.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <vector>

namespace kijun {
namespace {

/// One of a format's sections: for positive numbers, negative ones, and zero.
struct Section {
    std::string before;
    std::string after;
    bool has_number = false;
    bool is_date = false;
    bool is_percent = false;
    bool in_decimals = false;
    std::size_t digits = 0;
    std::size_t decimals = 0;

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
        } else if (contains("0#?.,", c)) {
            section.has_number = true;
            (section.in_decimals ? section.decimals : section.digits) += c == "0" ? 1 : 0;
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
std::string show_number(double value, const Section& section) {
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

std::string apply_number_format(double value, std::string_view code, bool counts_from_1904) {
    constexpr double last_day = 2'958'465; // 9999-12-31
    const std::vector<Section> sections = read_sections(code);
    if (sections.front().is_date) {
        return value >= 0 && value <= last_day
                   ? show_date(value, sections.front(), counts_from_1904)
                   : format_number(value);
    }
    if (value == 0 && sections.size() > 2 && !sections[2].has_number) {
        return sections[2].before;
    }
    // A negative number takes the first section's text too, so that it keeps a plain minus where
    // the second would show it only by colour or a ▲.
    const Section& section = sections.front();
    return section.before + show_number(value * (section.is_percent ? 100 : 1), section) +
           section.after;
}

} // namespace kijun
