// A cell, read as far as it can be without its neighbours. Sheets repeat most of their cells, so
// each distinct one is read once.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/formats/grid.h"
#include "kijun/read/sheet/marks.h"
#include "kijun/read/sheet/table/labels.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace kijun {

struct Cell {
    std::string original;
    /// Normalized, with its footnote marks.
    std::string normalized;
    /// Normalized, without them, and with known misprints repaired.
    std::string text;
    /// `text` without spaces, for matching.
    std::string key;
    std::vector<std::string> marks;
    /// The text between the marks, which part two zones in one cell.
    std::vector<MarkedText> parts;
    /// The original has a space or a line break, where it might be parted.
    bool has_gap = false;
    /// It has the mark of formats/doubt.h, which `text`, `key` and `parts` are without.
    bool is_in_doubt = false;
    std::optional<Label> label;
    /// Without their lines.
    std::vector<Notice> repairs;
    /// What zone_cell.h makes of the cell, kept from the first time that it is asked.
    mutable std::optional<bool> has_zone_shape;
    mutable std::optional<std::vector<MarkedText>> zones;
    /// Likewise for heading.h: whether a row that has only this cell is a heading's.
    mutable std::optional<bool> is_heading;
};

using CellSpan = std::span<const Cell* const>;

/// A row's cells that hold something, without the repeats that a merged cell leaves.
struct CellRow {
    int line = 0;
    std::vector<const Cell*> cells;

    /// The cells' normalized text, parted by spaces.
    std::string text() const;
    bool has_label() const;
};

class CellCache {
public:
    /// The cell lives until `trim` is called.
    const Cell& read(std::string_view original);
    /// The grid's rows that hold something.
    std::vector<CellRow> read(const Grid& grid);
    /// Forgets all cells if there are many, so that memory does not grow with the input.
    void trim();

private:
    StringMap<Cell> cells_;
};

} // namespace kijun
