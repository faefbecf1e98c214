// Makes rows of running text with tables in it, as HTML and Word have. A small table beside a label
// is the text of its cell. A table that holds any other is taken for the page's layout, and its
// cells for plain lines.
#pragma once

#include "kijun/formats/cell_text.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/merged_rows.h"

#include <functional>
#include <string_view>

namespace kijun {

class TableFlow {
public:
    /// Makes the cells of a line that stands outside any table.
    using LineSplitter = std::function<std::vector<std::string>(std::string_view)>;
    /// How a cell is merged with the ones above and below it.
    enum class Merge { none, first, rest };

    TableFlow(const std::string& name, LineSplitter split_line);

    /// Where in the source the following calls come from.
    void move_to(int line, int page = 0);
    int current_line() const { return line_; }
    /// Hidden text becomes a warning.
    void append(std::string_view text, Look look, const TextOrigins& origins = {});
    void break_line();
    /// At the open row, or else at the current line.
    void warn(Phrase cause) { grid_.warn(row_line(), std::move(cause)); }

    /// The bytes so far of the open cell or line.
    std::size_t line_size() { return current_text().size(); }
    bool in_table() const { return !tables_.empty(); }
    /// That of the open cell, from 0.
    int column() const { return tables_.back().column; }

    /// All but this need an open table. Each ends the row or cell that is still open.
    void begin_table();
    void end_table();
    void begin_row();
    void end_row();
    /// In the next free column.
    void begin_cell(int columns, int rows);
    /// False where the cell lies under the one above it, and so is not shown.
    bool begin_cell_at(int first_column, int columns, Merge merge);
    void end_cell();
    /// Ends the merged cells from this column on.
    void end_merges(int first_column = 0);

    GridBuilder& grid() { return grid_; }
    Grid finish();

private:
    struct Table {
        MergedRows merged;
        int number = 0;
        int row = 0;
        int line = 0;
        int page = 0;
        int column = 0;
        int rowspan = 1;
        int colspan = 1;
        bool in_row = false;
        bool in_cell = false;
        bool row_has_text = false;
        bool cell_is_layout = false;
        CellText cell;
        /// Held back while the table is small enough to be a part of the cell around it.
        std::vector<Row> held;
        bool is_holding = false;
    };

    int row_line() const {
        return in_table() && tables_.back().in_row ? tables_.back().line : line_;
    }
    CellText& current_text();
    void end_free_line();
    void add_row(Row row);
    void release_held_rows();
    void spill_cell(Table& table);

    GridBuilder grid_;
    LineSplitter split_line_;
    std::vector<Table> tables_;
    CellText free_text_;
    int table_count_ = 0;
    int line_ = 1;
    int page_ = 0;
    int free_line_ = 1;
    int free_page_ = 0;
};

} // namespace kijun
