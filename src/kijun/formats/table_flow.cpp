#include "kijun/formats/table_flow.h"

#include "kijun/base/strings.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <limits>

namespace kijun {
namespace {

constexpr std::size_t most_rows_within_a_cell = 6;
constexpr int endless_span = std::numeric_limits<int>::max() / 2;

/// Those of `parts`, which stand in `text` in their order.
std::vector<TextOrigins> origins_of_parts(const std::vector<std::string>& parts,
                                          std::string_view text, const TextOrigins& origins) {
    std::vector<TextOrigins> found;
    for (std::size_t at = 0; !origins.empty() && found.size() < parts.size();) {
        const std::string& part = parts[found.size()];
        const std::size_t begin = text.find(part, at);
        at = begin + part.size();
        found.push_back(origins_between(origins, begin, at));
    }
    return found;
}

} // namespace

TableFlow::TableFlow(const std::string& name, LineSplitter split_line)
    : grid_(name), split_line_(std::move(split_line)) {}

void TableFlow::move_to(int line, int page) {
    line_ = line;
    page_ = page;
}

CellText& TableFlow::current_text() {
    const bool in_cell = in_table() && tables_.back().in_cell && !tables_.back().cell_is_layout;
    return in_cell ? tables_.back().cell : free_text_;
}

void TableFlow::append(std::string_view text, Look look, const TextOrigins& origins) {
    if (look.hidden) {
        grid_.leave_out(row_line(), text);
        return;
    }
    // Whole chapters stand in one cell of some documents.
    if (in_table() && tables_.back().cell.size() > limits::cell_bytes.most * 3 / 4 &&
        tables_.back().cell.is_at_line_start()) {
        release_held_rows();
        spill_cell(tables_.back());
    }
    if (free_text_.size() == 0) {
        free_line_ = line_;
        free_page_ = page_;
    }
    if (in_table() && !tables_.back().row_has_text && !text.empty()) {
        tables_.back().row_has_text = true;
        tables_.back().page = page_;
    }
    CellText& target = current_text();
    target.append(text, look, origins);
    limits::cell_bytes.check(target.size(), grid_.name(), line_);
}

void TableFlow::break_line() {
    current_text().break_line();
    end_free_line();
}

void TableFlow::end_free_line() {
    if (free_text_.size() == 0) {
        return;
    }
    TextOrigins origins;
    if (const std::string text = free_text_.take(origins); !text.empty()) {
        release_held_rows();
        Row row{free_line_, split_line_(text), free_page_};
        row.origins = origins_of_parts(row.cells, text, origins);
        grid_.add_row(std::move(row));
    }
}

void TableFlow::begin_table() {
    break_line();
    const bool is_in_cell = in_table() && tables_.back().in_cell;
    tables_.emplace_back().is_holding = is_in_cell;
    tables_.back().number = ++table_count_;
}

void TableFlow::begin_row() {
    end_row();
    Table& table = tables_.back();
    table.merged.begin_row(++table.row);
    table.in_row = true;
    table.row_has_text = false;
    table.line = line_;
    table.page = page_;
}

void TableFlow::begin_cell(int columns, int rows) {
    end_cell();
    Table& table = tables_.back();
    if (!table.in_row) {
        begin_row();
    }
    table.column = table.merged.free_column(table.column);
    table.rowspan = rows;
    table.colspan = columns;
    table.in_cell = true;
}

bool TableFlow::begin_cell_at(int first_column, int columns, Merge merge) {
    end_cell();
    Table& table = tables_.back();
    if (merge != Merge::rest) {
        table.merged.uncover(first_column, columns);
    }
    table.column = first_column;
    table.rowspan = merge == Merge::none ? 1 : endless_span;
    table.colspan = columns;
    table.in_cell = true;
    return table.merged.free_column(first_column) == first_column;
}

void TableFlow::end_cell() {
    break_line();
    Table& table = tables_.back();
    if (table.in_cell) {
        TextOrigins origins;
        std::string text = table.cell.take(origins);
        table.merged.add(table.column, table.colspan, table.rowspan, std::move(text),
                         std::move(origins));
        limits::columns.check(table.merged.size(), grid_.name(), table.line);
    }
    table.in_cell = false;
    table.cell_is_layout = false;
}

void TableFlow::end_merges(int first_column) {
    tables_.back().merged.uncover(first_column, endless_span);
}

void TableFlow::end_row() {
    end_cell();
    Table& table = tables_.back();
    if (table.in_row) {
        std::vector<std::string> cells = table.merged.cells();
        grid_.count_cells(table.merged.size() - std::min(table.merged.size(), cells.size()),
                          table.line);
        add_row({table.line, std::move(cells), table.page, table.number, table.merged.origins()});
    }
    table.in_row = false;
    table.column = 0;
}

/// A few rows beside a label, such as zones and their values, are the text of the outer cell.
void TableFlow::end_table() {
    end_row();
    if (tables_.back().is_holding) {
        const Table& outer = tables_[tables_.size() - 2];
        if (outer.cell_is_layout || outer.merged.cells().empty()) {
            release_held_rows();
        }
    }
    const std::vector<Row> held = std::move(tables_.back().held);
    tables_.pop_back();
    for (const Row& row : held) {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            append(i > 0 ? " " : "", {});
            append(row.cells[i], {}, row.origins.empty() ? TextOrigins() : row.origins[i]);
        }
        break_line();
    }
}

void TableFlow::add_row(Row row) {
    Table& table = tables_.back();
    if (row.cells.empty()) {
        return;
    }
    if (table.is_holding && table.held.size() < most_rows_within_a_cell &&
        !contains(join(row.cells, ""), "報")) {
        table.held.push_back(std::move(row));
        return;
    }
    release_held_rows();
    grid_.add_row(std::move(row));
}

/// The innermost table is one of its own, so what stands before it in the outer ones is lines.
void TableFlow::release_held_rows() {
    for (Table& table : tables_) {
        for (Row& row : table.held) {
            grid_.add_row(std::move(row));
        }
        table.held.clear();
        table.is_holding = false;
        if (&table != &tables_.back() && table.in_cell && !table.cell_is_layout) {
            spill_cell(table);
        }
    }
}

void TableFlow::spill_cell(Table& table) {
    grid_.add_row(
        {table.line, table.merged.cells(), table.page, table.number, table.merged.origins()});
    table.merged = {};
    table.cell_is_layout = true;
    TextOrigins origins;
    const std::string text = table.cell.take(origins);
    std::size_t at = 0;
    for (const std::string_view line : split(text, "\n")) {
        Row row{table.line, {std::string(line)}, table.page};
        if (!origins.empty()) {
            row.origins = {origins_between(origins, at, at + line.size())};
        }
        grid_.add_row(std::move(row));
        at += line.size() + 1;
    }
}

Grid TableFlow::finish() {
    while (in_table()) {
        end_table();
    }
    end_free_line();
    return grid_.take();
}

} // namespace kijun
