// The places of a worksheet, as its XML writes them.
#pragma once

#include <optional>
#include <string_view>
#include <tuple>

namespace kijun {

constexpr int last_worksheet_row = 1'048'576;

/// Both count from 1.
struct CellAddress {
    int row = 0;
    int column = 0;

    bool operator<(const CellAddress& other) const {
        return std::tie(row, column) < std::tie(other.row, other.column);
    }
};

struct CellRange {
    CellAddress first;
    CellAddress last;

    bool overlaps(const CellRange& other) const {
        return first.row <= other.last.row && other.first.row <= last.row &&
               first.column <= other.last.column && other.first.column <= last.column;
    }
};

/// `B12`
std::optional<CellAddress> read_cell_address(std::string_view text);

/// `B12:D14`, or one cell.
std::optional<CellRange> read_cell_range(std::string_view text);

} // namespace kijun
