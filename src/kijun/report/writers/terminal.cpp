#include "kijun/report/writers/terminal.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace kijun {
namespace {

constexpr std::size_t gap = 2;
constexpr std::size_t narrowest_wrapped = 12;
/// One huge cell must not pad every other row to its width.
constexpr std::size_t widest_padded = 200;

struct Column {
    std::size_t width = 0;
    bool is_numeric = true;
};

using TextRow = std::vector<std::string>;

void measure(const TextRow& row, std::vector<Column>& columns) {
    for (std::size_t i = 0; i < row.size(); ++i) {
        for (const std::string_view line : split(row[i], "\n")) {
            columns[i].width =
                std::max(columns[i].width, std::min(display_width(line), widest_padded));
        }
    }
}

void fit(std::vector<Column>& columns, std::size_t room) {
    std::size_t total =
        std::accumulate(columns.begin(), columns.end(), gap * (columns.size() - 1),
                        [](std::size_t sum, const Column& column) { return sum + column.width; });
    for (; total > room; --total) {
        Column& widest = *std::ranges::max_element(columns, {}, &Column::width);
        if (widest.width <= narrowest_wrapped) {
            return;
        }
        --widest.width;
    }
}

std::vector<std::string> cell_lines(const std::string& cell, std::size_t width, bool may_wrap) {
    if (may_wrap) {
        return wrap(cell, std::max<std::size_t>(width, 2));
    }
    const std::vector<std::string_view> lines = split(cell, "\n");
    return {lines.begin(), lines.end()};
}

std::string render_row(const TextRow& row, const std::vector<Column>& columns,
                       const Terminal& terminal, std::size_t indent, Color color) {
    std::vector<std::vector<std::string>> cells;
    std::size_t height = 1;
    for (std::size_t i = 0; i < row.size(); ++i) {
        cells.push_back(cell_lines(row[i], columns[i].width, terminal.width > 0));
        height = std::max(height, cells.back().size());
    }
    std::string text;
    for (std::size_t n = 0; n < height; ++n) {
        std::string line(indent, ' ');
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string_view part = n < cells[i].size() ? cells[i][n] : std::string_view();
            const std::size_t pad =
                columns[i].width - std::min(columns[i].width, display_width(part));
            line.append(columns[i].is_numeric ? pad : 0, ' ').append(part);
            line.append(gap + (columns[i].is_numeric ? 0 : pad), ' ');
        }
        line.erase(line.find_last_not_of(' ') + 1);
        text += terminal.paint(line, color) + "\n";
    }
    return text;
}

} // namespace

std::string Terminal::paint(std::string_view text, Color color) const {
    constexpr std::array codes = {0, 1, 2, 31, 32, 33, 35, 36};
    if (!has_color || color == Color::none || text.empty()) {
        return printable(text);
    }
    return fmt::format("\x1b[{}m{}\x1b[0m", codes.at(static_cast<std::size_t>(color)),
                       printable(text));
}

std::string to_text(const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return std::to_string(*integer);
    }
    if (const auto* real = std::get_if<double>(&value)) {
        return fmt::format("{:.15g}", *real);
    }
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr ? *text : "";
}

std::string render_table(const Table& table, const Terminal& terminal, const TableStyle& style) {
    if (table.columns.empty()) {
        return {};
    }
    std::vector<Column> columns(table.columns.size());
    TextRow header;
    std::ranges::transform(table.columns, std::back_inserter(header), printable);
    if (style.has_header) {
        measure(header, columns);
    }
    std::vector<TextRow> rows;
    for (const std::vector<Value>& values : table.rows) {
        TextRow& row = rows.emplace_back();
        for (std::size_t i = 0; i < values.size(); ++i) {
            row.push_back(printable(to_text(values[i])));
            columns.at(i).is_numeric &= !std::holds_alternative<std::string>(values[i]);
        }
        measure(row, columns);
    }
    if (terminal.width > style.indent) {
        fit(columns, terminal.width - style.indent);
    }

    std::string text;
    if (style.has_header) {
        TextRow rule;
        for (const Column& column : columns) {
            rule.emplace_back(column.width, '-');
        }
        text += render_row(header, columns, terminal, style.indent, Color::bold);
        text += render_row(rule, columns, terminal, style.indent, Color::dim);
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        text += render_row(rows[i], columns, terminal, style.indent,
                           i < style.row_colors.size() ? style.row_colors[i] : Color::none);
    }
    return text;
}

} // namespace kijun
