#include "kijun/read/sheet/table/cell.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/doubt.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <iterator>

namespace kijun {
namespace {

constexpr std::size_t most_cached_cells = 20'000;

Cell read_cell(std::string_view original) {
    Cell cell;
    cell.original = original;
    cell.has_gap = contains(original, " ") || contains(original, "\n") || contains(original, "　");
    // The apostrophe that keeps a spreadsheet from taking the text for a formula.
    if (original.size() > 1 && original[0] == '\'' && contains("=+-@", original.substr(1, 1))) {
        original.remove_prefix(1);
    }
    cell.normalized = normalize(original);
    cell.is_in_doubt = contains(cell.normalized, doubt_mark);
    cell.parts = split_at_marks(without_doubt_marks(cell.normalized));
    for (MarkedText& part : cell.parts) {
        // A mark between two digits must not join them, and one inside a sentence leaves no gap.
        const bool spaced = part.text.ends_with(' ');
        part.text = trim(part.text);
        const bool ends_in_digit = !part.text.empty() && is_digit(part.text.back());
        cell.text += part.text + (spaced || ends_in_digit ? " " : "");
        cell.marks.insert(cell.marks.end(), part.marks.begin(), part.marks.end());
    }
    std::vector<Misprint> misprints;
    cell.text = repair_misprints(std::string(trim(cell.text)), misprints);
    cell.key = without_spaces(cell.text);
    cell.label = read_label(cell.key, misprints);
    std::ranges::transform(misprints, std::back_inserter(cell.repairs), &Misprint::notice);
    return cell;
}

} // namespace

std::string CellRow::text() const {
    std::string joined;
    for (const Cell* cell : cells) {
        joined += (joined.empty() ? "" : " ") + cell->normalized;
    }
    return joined;
}

bool CellRow::has_label() const {
    return std::ranges::any_of(cells, [](const Cell* cell) { return cell->label.has_value(); });
}

const Cell& CellCache::read(std::string_view original) {
    original = kijun::trim(original);
    auto found = cells_.find(original);
    if (found == cells_.end()) {
        found = cells_.emplace(original, read_cell(original)).first;
    }
    return found->second;
}

std::vector<CellRow> CellCache::read(const Grid& grid) {
    std::vector<CellRow> rows;
    rows.reserve(grid.rows.size());
    const std::size_t known = cells_.size();
    for (const Row& source : grid.rows) {
        CellRow row{.line = source.line};
        row.cells.reserve(source.cells.size());
        for (const std::string& original : source.cells) {
            const Cell* cell = original.empty() ? nullptr : &read(original);
            if (cell != nullptr && !cell->normalized.empty() &&
                (row.cells.empty() || row.cells.back() != cell)) {
                row.cells.push_back(cell);
            }
        }
        limits::distinct_cells.check(cells_.size() - known, grid.name, source.line);
        if (!row.cells.empty()) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

void CellCache::trim() {
    if (cells_.size() > most_cached_cells) {
        cells_.clear();
    }
}

} // namespace kijun
