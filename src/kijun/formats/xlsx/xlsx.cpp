#include "kijun/formats/xlsx/xlsx.h"

#include "kijun/base/number.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/merged_rows.h"
#include "kijun/formats/xlsx/xlsx_parts.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kijun {
namespace {

constexpr int last_row = 1'048'576;

struct Address {
    int row = 0;
    int column = 0;

    bool operator<(const Address& other) const {
        return std::tie(row, column) < std::tie(other.row, other.column);
    }
};

/// `B12`
std::optional<Address> read_address(std::string_view text) {
    const std::size_t letters = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const auto row =
        letters >= 1 && letters <= 3 ? parse_count(text.substr(letters)) : std::nullopt;
    if (!row || *row > last_row) {
        return std::nullopt;
    }
    Address address{.row = *row};
    for (const char letter : text.substr(0, letters)) {
        address.column = address.column * 26 + (letter - 'A' + 1);
    }
    return address;
}

/// From each merged range's first cell to its last.
std::map<Address, Address> read_merges(pugi::xml_node worksheet) {
    std::map<Address, Address> merges;
    for (const pugi::xml_node merge : child(worksheet, "mergeCells")) {
        const std::string_view range = merge.attribute("ref").value();
        const auto first = read_address(range.substr(0, range.find(':')));
        const auto last = read_address(range.substr(range.find(':') + 1));
        if (first && last && last->row >= first->row && last->column >= first->column) {
            merges[*first] = *last;
        }
    }
    return merges;
}

void read_worksheet(const Workbook& workbook, pugi::xml_node worksheet, GridBuilder& grid) {
    const std::map<Address, Address> merges = read_merges(worksheet);
    MergedRows merged;
    Address at;
    for (const pugi::xml_node row : child(worksheet, "sheetData")) {
        const int number = row.attribute("r").as_int(at.row + 1);
        if (number <= at.row || number > last_row) {
            throw InputError({grid.name()}, "the workbook is damaged: its rows are out of order");
        }
        at = {.row = number};
        merged.begin_row(at.row);
        for (const pugi::xml_node cell : row) {
            const auto address = read_address(cell.attribute("r").value());
            at.column = address ? address->column : at.column + 1;
            limits::columns.check(static_cast<std::size_t>(at.column), grid.name(), at.row);
            const auto merge = merges.find(at);
            const Address last = merge == merges.end() ? at : merge->second;
            std::string text = workbook.cell_text(cell);
            limits::cell_bytes.check(text.size(), grid.name(), at.row);
            merged.add(at.column - 1, last.column - at.column + 1, last.row - at.row + 1,
                       std::move(text));
        }
        std::vector<std::string> cells = merged.cells();
        grid.count_cells(merged.size() - std::min(merged.size(), cells.size()), at.row);
        grid.add_row(at.row, std::move(cells));
    }
}

} // namespace

bool is_xlsx(const Zip& zip) {
    return zip.find("xl/workbook.xml").has_value();
}

std::vector<Grid> read_xlsx(const Zip& zip, const std::string& name) {
    Workbook workbook(zip, name);
    GridBuilder grid(name);
    std::vector<Grid> grids;
    for (const Workbook::Worksheet& worksheet : workbook.worksheets()) {
        if (workbook.worksheets().size() > 1) {
            grid.rename(name + "[" + worksheet.title + "]");
        }
        pugi::xml_document document;
        read_worksheet(workbook, workbook.load(worksheet.path, document), grid);
        grids.push_back(grid.take());
    }
    return grids;
}

} // namespace kijun
