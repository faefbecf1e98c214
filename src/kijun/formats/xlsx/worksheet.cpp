#include "kijun/formats/xlsx/worksheet.h"

#include "kijun/base/unicode/display.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/merged_rows.h"
#include "kijun/formats/xlsx/overlays.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kijun {
namespace {

/// From each merged range's first cell to its last.
std::map<CellAddress, CellAddress> read_merges(pugi::xml_node worksheet) {
    std::map<CellAddress, CellAddress> merges;
    for (const pugi::xml_node merge : child(worksheet, "mergeCells")) {
        if (const auto range = read_cell_range(merge.attribute("ref").value())) {
            merges[range->first] = range->last;
        }
    }
    return merges;
}

/// A row of a point or two, or a column of one pixel, shows nothing either.
bool is_folded(pugi::xml_node line, const char* size, double least) {
    return line.attribute("hidden").as_bool() || line.attribute(size).as_double(least) < least;
}

/// The worksheet's own filter, and those of its tables.
std::vector<CellRange> read_filters(OfficePackage& package, const std::string& path,
                                    pugi::xml_node worksheet) {
    std::vector<CellRange> filters;
    const auto add = [&filters](pugi::xml_node owner) {
        if (const auto range =
                read_cell_range(child(owner, "autoFilter").attribute("ref").value())) {
            filters.push_back(*range);
        }
    };
    add(worksheet);
    for (const OfficePackage::Link& link : package.links(path)) {
        if (pugi::xml_document table; link.type == "table" && package.has(link.path)) {
            add(package.load(link.path, table));
        }
    }
    return filters;
}

class WorksheetReader {
public:
    WorksheetReader(const Workbook& workbook, pugi::xml_node worksheet,
                    const std::vector<CellRange>& filters, const Overlays& overlays,
                    MergedColumns merged, GridBuilder& grid)
        : workbook_(workbook), overlays_(overlays), grid_(grid), merges_(read_merges(worksheet)),
          shows_zeros_(child(child(worksheet, "sheetViews"), "sheetView")
                           .attribute("showZeros")
                           .as_bool(true)) {
        for (auto& [first, last] : merges_) {
            last.column = merged == MergedColumns::in_place ? first.column : last.column;
        }
        find_hidden_columns(child(worksheet, "cols"));
        find_hidden_rows(child(worksheet, "sheetData"), filters);
    }

    void read(pugi::xml_node rows) {
        CellAddress at;
        for (const pugi::xml_node row : rows) {
            at = {.row = row.attribute("r").as_int(at.row + 1)};
            write_rows_before(at.row);
            for (const pugi::xml_node cell : row) {
                const auto address = read_cell_address(cell.attribute("r").value());
                at.column = address ? address->column : at.column + 1;
                limits::columns.check(static_cast<std::size_t>(at.column), grid_.name(), at.row);
                read_cell(cell, at);
            }
            waiting_[at.row]; // a row without cells still costs what is merged over it
        }
        write_rows_before(last_worksheet_row + 1);
    }

private:
    struct ShownCell {
        int column = 0;
        int columns = 0;
        int end_row = 0;
        std::string text;
    };

    void find_hidden_columns(pugi::xml_node columns) {
        constexpr int most = static_cast<int>(limits::columns.most);
        int column = 1;
        for (const pugi::xml_node range : columns) {
            if (is_folded(range, "width", 0.15)) {
                column = std::max(column, range.attribute("min").as_int());
                for (; column <= std::min(range.attribute("max").as_int(), most); ++column) {
                    hidden_columns_.push_back(column);
                }
            }
        }
    }

    /// A filter is a way of looking at a table, so the rows that it hides are read. Excel lets one
    /// reach below its stated range, to rows that were added later.
    void find_hidden_rows(pugi::xml_node rows, const std::vector<CellRange>& filters) {
        int number = 0;
        int first = 0;
        for (const pugi::xml_node row : rows) {
            const int before = std::exchange(number, row.attribute("r").as_int(number + 1));
            if (number <= before || number > last_worksheet_row) {
                const Phrase cause("formats.xlsx.row_order");
                throw InputError({grid_.name()},
                                 Phrase("formats.xlsx.damaged", {{"cause", cause}}));
            }
            const auto is_filtered = [number](const CellRange& filter) {
                return number > filter.first.row;
            };
            if (is_folded(row, "ht", 3) && std::ranges::none_of(filters, is_filtered)) {
                first = first > 0 && hidden_rows_[first] == number ? first : number;
                hidden_rows_[first] = number + 1;
            }
        }
    }

    /// How many shown columns stand before this one.
    int shown_before(int column) const {
        const auto hidden = std::ranges::lower_bound(hidden_columns_, column);
        return column - 1 - static_cast<int>(hidden - hidden_columns_.begin());
    }

    /// A merged cell is shown as long as any of its rows and any of its columns are.
    void read_cell(pugi::xml_node cell, CellAddress at) {
        const auto merge = merges_.find(at);
        const CellAddress last = merge == merges_.end() ? at : merge->second;
        std::string text = workbook_.cell_text(cell, {grid_, at.row, shows_zeros_});
        limits::cell_bytes.check(text.size(), grid_.name(), at.row);
        const int column = shown_before(at.column);
        const int columns = shown_before(last.column + 1) - column;
        const auto after = hidden_rows_.upper_bound(at.row);
        const int row =
            after == hidden_rows_.begin() ? at.row : std::max(at.row, std::prev(after)->second);
        if (row > last.row) {
            grid_.leave_out(std::prev(after)->first, text.empty() ? text : text + " ",
                            "formats.xlsx.hidden_row");
        } else if (columns > 0) {
            doubt_if_overlaid({at, last}, text);
            waiting_[row].push_back({column, columns, last.row + 1, std::move(text)});
        } else if (!text.empty() && reported_columns_.insert(at.column).second) {
            grid_.warn(at.row,
                       Phrase("formats.xlsx.hidden_column",
                              {{"column", column_letters(at.column)}, {"text", abbreviate(text)}}));
        }
    }

    void doubt_if_overlaid(const CellRange& cells, std::string& text) {
        Phrase why = text.empty() ? Phrase() : overlays_.doubt_about(cells, text);
        if (!why.empty() && with_doubt_marks(text) != text) {
            text = with_doubt_marks(text);
            grid_.warn(cells.first.row, std::move(why));
        }
    }

    static std::string column_letters(int column) {
        const std::string last(1, static_cast<char>('A' + (column - 1) % 26));
        return column > 26 ? column_letters((column - 1) / 26) + last : last;
    }

    void write_rows_before(int end) {
        for (; !waiting_.empty() && waiting_.begin()->first < end;
             waiting_.erase(waiting_.begin())) {
            const int row = waiting_.begin()->first;
            merged_.begin_row(row);
            for (ShownCell& cell : waiting_.begin()->second) {
                merged_.add(cell.column, cell.columns, cell.end_row - row, std::move(cell.text));
            }
            std::vector<std::string> cells = merged_.cells();
            grid_.count_cells(merged_.size() - std::min(merged_.size(), cells.size()), row);
            grid_.add_row(row, std::move(cells));
        }
    }

    const Workbook& workbook_;
    const Overlays& overlays_;
    GridBuilder& grid_;
    std::map<CellAddress, CellAddress> merges_;
    bool shows_zeros_;
    std::vector<int> hidden_columns_;
    /// From the first of each run of hidden rows to the row after it.
    std::map<int, int> hidden_rows_;
    std::set<int> reported_columns_;
    /// By the first row in which they are shown.
    std::map<int, std::vector<ShownCell>> waiting_;
    MergedRows merged_;
};

} // namespace

void read_worksheet(const Workbook& workbook, OfficePackage& package, const std::string& path,
                    MergedColumns merged, GridBuilder& grid) {
    pugi::xml_document document;
    const pugi::xml_node worksheet = package.load(path, document);
    const Overlays overlays(workbook.styles(), package, path, worksheet);
    WorksheetReader(workbook, worksheet, read_filters(package, path, worksheet), overlays, merged,
                    grid)
        .read(child(worksheet, "sheetData"));
}

} // namespace kijun
