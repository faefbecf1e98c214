#include "kijun/formats/grid_builder.h"

#include "kijun/formats/limits.h"

#include <utility>

namespace kijun {

void GridBuilder::add_row(int line, std::vector<std::string> cells) {
    limits::columns.check(cells.size(), name(), line);
    count_cells(cells.size(), line);
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    if (cells.empty()) {
        return;
    }
    for (const std::string& cell : cells) {
        limits::cell_bytes.check(cell.size(), name(), line);
        bytes_ += cell.size();
    }
    limits::text_bytes.check(bytes_, name(), line);
    limits::rows.check(++rows_, name(), line);
    grid_.rows.push_back({line, std::move(cells)});
}

void GridBuilder::add_line(int line, std::string text) {
    std::vector<std::string> cells;
    cells.push_back(std::move(text));
    add_row(line, std::move(cells));
}

void GridBuilder::count_cells(std::size_t count, int line) {
    limits::cells.check(cells_ += count, name(), line);
}

Grid GridBuilder::take() {
    return {grid_.name, std::exchange(grid_.rows, {})};
}

} // namespace kijun
