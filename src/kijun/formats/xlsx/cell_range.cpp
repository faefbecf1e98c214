#include "kijun/formats/xlsx/cell_range.h"

#include "kijun/base/number.h"

namespace kijun {

std::optional<CellAddress> read_cell_address(std::string_view text) {
    const std::size_t letters = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const auto row =
        letters >= 1 && letters <= 3 ? parse_count(text.substr(letters)) : std::nullopt;
    if (!row || *row > last_worksheet_row) {
        return std::nullopt;
    }
    CellAddress address{.row = *row};
    for (const char letter : text.substr(0, letters)) {
        address.column = address.column * 26 + (letter - 'A' + 1);
    }
    return address;
}

std::optional<CellRange> read_cell_range(std::string_view text) {
    const auto first = read_cell_address(text.substr(0, text.find(':')));
    const auto last = read_cell_address(text.substr(text.find(':') + 1));
    return first && last && last->row >= first->row && last->column >= first->column
               ? std::optional(CellRange{*first, *last})
               : std::nullopt;
}

} // namespace kijun
