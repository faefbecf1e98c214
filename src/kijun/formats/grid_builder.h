// Collects the rows of one document, and is the one place that holds them to the limits. Merged
// cells are repeated in the grid, so a small file could otherwise fill the memory.
#pragma once

#include "kijun/formats/grid.h"

#include <string>
#include <vector>

namespace kijun {

class GridBuilder {
public:
    explicit GridBuilder(std::string name) : grid_{.name = std::move(name)} {}

    const std::string& name() const { return grid_.name; }
    void rename(std::string name) { grid_.name = std::move(name); }

    /// Drops empty cells at the row's end, and a row that has no others.
    void add_row(int line, std::vector<std::string> cells);
    void add_line(int line, std::string text);

    /// Counts cells that a reader had to look at but does not add.
    void count_cells(std::size_t count, int line);

    /// Gives the rows so far. The counts run on, for a document with several grids.
    Grid take();

private:
    Grid grid_;
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace kijun
