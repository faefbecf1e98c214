// Finds tables and their cells from a page's ruling lines. The lines make a lattice, and places of
// the lattice with no line between them are one merged cell.
#pragma once

#include "kijun/formats/pdf/pdf_marks.h"

#include <optional>
#include <vector>

namespace kijun {

struct Lattice {
    struct Cell {
        PdfBox box;
        std::size_t first_row = 0;
        std::size_t last_row = 0;
        /// No line closes it there, as where a page ends in the middle of it.
        bool is_open_above = false;
        bool is_open_below = false;
    };

    std::vector<float> xs;
    std::vector<float> ys;
    std::vector<Cell> cells;
    /// For each place, row by row, the index of its cell.
    std::vector<std::size_t> places;

    std::size_t rows() const { return ys.size() - 1; }
    std::size_t columns() const { return xs.size() - 1; }
    PdfBox box() const { return {xs.front(), ys.front(), xs.back(), ys.back()}; }
    /// The cell at a point within box().
    std::size_t cell_at(float x, float y) const;
    /// The cells that cover a row, from left to right.
    std::vector<std::size_t> cells_of_row(std::size_t row) const;
};

/// One lattice for each group of lines that touch and make at least two columns. Nothing for a
/// page with more lines than the limit.
std::optional<std::vector<Lattice>> find_lattices(const std::vector<PdfBox>& rulings);

} // namespace kijun
