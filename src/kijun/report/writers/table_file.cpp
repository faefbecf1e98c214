#include "kijun/report/writers/table_file.h"

#include "kijun/base/catalogue.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/report/writers/terminal.h"

#include <algorithm>
#include <cmath>

namespace kijun {
namespace {

/// Nothing for text, and for a number that Excel's 15 digits would change.
std::optional<double> number_for_excel(const Value& value) {
    constexpr std::int64_t largest = 999'999'999'999'999;
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        const bool fits = *integer >= -largest && *integer <= largest;
        return fits ? std::optional(static_cast<double>(*integer)) : std::nullopt;
    }
    const auto* real = std::get_if<double>(&value);
    return real != nullptr && std::isfinite(*real) ? std::optional(*real) : std::nullopt;
}

} // namespace

Worksheet table_worksheet(const Table& table, const std::string& name) {
    constexpr std::size_t widest = 60;
    constexpr std::size_t margin = 6;
    Worksheet sheet{
        .name = name, .heading_rows = 1, .landscape = true, .filtered_rows = table.rows.size()};
    sheet.widths.resize(table.columns.size());
    const auto add_cell = [&](const Value& value, CellStyle style) {
        const std::string text = to_text(value);
        double& width = sheet.widths.at(sheet.rows.back().size());
        for (const std::string_view line : split(text, "\n")) {
            width = std::max(width,
                             static_cast<double>(std::min(display_width(line) + margin, widest)));
        }
        sheet.rows.back().push_back(
            {.text = {{text}}, .style = style, .number = number_for_excel(value)});
    };
    sheet.rows.emplace_back();
    for (const std::string& column : table.columns) {
        add_cell(column, CellStyle::heading);
    }
    for (const std::vector<Value>& row : table.rows) {
        sheet.rows.emplace_back();
        for (const Value& value : row) {
            add_cell(value, CellStyle::body);
        }
    }
    return sheet;
}

std::string table_xlsx(const Table& table) {
    return to_xlsx({table_worksheet(table, "kijun")});
}

Table with_worded_flags(Table table) {
    const std::string words[] = {worded("table.no"), worded("table.yes")};
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const std::string& name = table.columns[i];
        if (!name.starts_with("is_") && !name.starts_with("has_") && !name.starts_with("in_") &&
            name != "differs") {
            continue;
        }
        for (std::vector<Value>& row : table.rows) {
            if (const auto* flag = std::get_if<std::int64_t>(&row.at(i));
                flag != nullptr && (*flag == 0 || *flag == 1)) {
                row[i] = words[*flag];
            }
        }
    }
    return table;
}

Table with_worded_headings(Table table) {
    for (std::string& column : table.columns) {
        if (const std::string code = "column." + column; is_in_catalogue(code)) {
            column = worded(code);
        }
    }
    return table;
}

} // namespace kijun
