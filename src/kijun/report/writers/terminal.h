// Text for a terminal: tables aligned by display width, and colour. Whatever passes through here
// has had its control characters spelled out.
#pragma once

#include "kijun/model/table.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class Color { none, bold, dim, red, green, yellow, magenta, cyan };

struct Terminal {
    /// In columns; 0 for a pipe or a file, where nothing is wrapped.
    std::size_t width = 0;
    bool has_color = false;

    /// `text` made printable, and coloured if this terminal has colour.
    std::string paint(std::string_view text, Color color = Color::none) const;
};

/// Empty for null.
std::string to_text(const Value& value);

struct TableStyle {
    /// The column names and a rule under them.
    bool has_header = true;
    std::size_t indent = 0;
    /// For each row; those past the end have none.
    std::vector<Color> row_colors;
};

/// Columns of numbers are aligned right. A cell may hold line feeds, and the widest columns wrap
/// until the table fits the terminal.
std::string render_table(const Table& table, const Terminal& terminal = {},
                         const TableStyle& style = {});

} // namespace kijun
