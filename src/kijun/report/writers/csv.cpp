#include "kijun/report/writers/csv.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/words.h"
#include "kijun/report/writers/terminal.h"

#include <algorithm>

namespace kijun {
namespace {

bool looks_like_a_formula(std::string_view text) {
    // Japanese Excel takes the full-width signs for these too.
    constexpr std::string_view signs[] = {"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    text = trim(text);
    return starts_with_any_word(text, signs) && !parse_number(text);
}

/// `0143600` would lose its zero, and `1-1` become the first of January.
bool would_excel_alter(std::string_view text) {
    constexpr std::size_t most_digits_shown = 11;
    if (text.size() < 2 || !is_digit(text[0]) ||
        text.find_first_not_of("0123456789-/") != std::string_view::npos) {
        return false;
    }
    const auto separators = std::ranges::count_if(text, [](char c) { return !is_digit(c); });
    return separators == 0 ? text[0] == '0' || text.size() > most_digits_shown : separators == 1;
}

std::string field(const Value& value, CsvStyle style) {
    if (!std::holds_alternative<std::string>(value)) {
        return to_text(value);
    }
    std::string text = printable(std::get<std::string>(value));
    if (looks_like_a_formula(text)) {
        text.insert(0, "'");
    } else if (style == CsvStyle::excel_with_codes && would_excel_alter(text)) {
        text = "=\"" + text + '"';
    }
    const bool needs_quotes = text.find_first_of("\",;\n") != std::string::npos;
    return needs_quotes ? '"' + replace_all(text, "\"", "\"\"") + '"' : text;
}

} // namespace

std::string to_csv(const Table& table, CsvStyle style) {
    std::string text = style != CsvStyle::plain ? "\xEF\xBB\xBF" : "";
    const auto add_row = [&](const auto& row) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            text.append(i == 0 ? "" : ",").append(field(row[i], style));
        }
        text += style != CsvStyle::plain ? "\r\n" : "\n";
    };
    if (!table.columns.empty()) {
        add_row(table.columns);
    }
    std::ranges::for_each(table.rows, add_row);
    return text;
}

} // namespace kijun
