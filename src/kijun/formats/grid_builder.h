// Collects the rows of one document, and is the one place that holds them to the limits. Merged
// cells are repeated in the grid, so a small file could otherwise fill the memory.
#pragma once

#include "kijun/formats/grid.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

class GridBuilder {
public:
    explicit GridBuilder(std::string name) : grid_{.name = std::move(name)} {}

    const std::string& name() const { return grid_.name; }
    void rename(std::string name) { grid_.name = std::move(name); }

    /// Drops empty cells at the row's end, and a row that has no others. Warns of struck text.
    void add_row(int line, std::vector<std::string> cells, int page = 0, int table = 0);
    void add_row(Row row);
    void add_line(int line, std::string text, int page = 0);

    void warn(int line, Phrase cause);
    /// Warns that `text` is not shown and so was not read. The pieces of one line make one warning.
    /// `code` is a message that takes `text`.
    void leave_out(int line, std::string_view text, std::string_view code = "formats.hidden_text");

    /// Counts cells that a reader had to look at but does not add.
    void count_cells(std::size_t count, int line);

    /// The same for text, which a workbook can store once and use in any number of hidden cells.
    void count_text(std::size_t size, int line);

    /// Gives the rows so far. The counts run on, for a document with several grids.
    Grid take();

private:
    void warn_of_struck(int line, std::string_view cell);
    void warn_of_left_out();

    Grid grid_;
    int left_out_line_ = 0;
    std::string_view left_out_code_;
    std::string left_out_;
    std::string last_struck_;
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
    std::size_t bytes_looked_at_ = 0;
};

} // namespace kijun
