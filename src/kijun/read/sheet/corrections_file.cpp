#include "kijun/read/sheet/corrections_file.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/read/sheet/table/cell.h"
#include "kijun/rule/rule_cache.h"

#include <algorithm>

namespace kijun {
namespace {

std::string_view cell_at(const Row& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
}

bool is_empty(const Row& row) {
    return std::ranges::all_of(row.cells,
                               [](const std::string& cell) { return trim(cell).empty(); });
}

struct CorrectionColumns {
    std::size_t text = 0;
    std::size_t wording = 0;
    std::size_t note = 0;
};

/// Nothing for a row that is not the header.
std::optional<CorrectionColumns> correction_columns(const Row& row) {
    const auto find = [&row](Words names) {
        const auto found = std::ranges::find_if(row.cells, [names](const std::string& cell) {
            const std::string word = ascii_lower(without_spaces(normalize(cell.substr(0, 40))));
            return std::ranges::find(names, word) != names.end();
        });
        return static_cast<std::size_t>(found - row.cells.begin());
    };
    CorrectionColumns columns{find({"text", "原文"}),
                              find({"wording", "読み替え", "読替え", "読替"}),
                              find({"note", "備考", "メモ"})};
    if (std::max(columns.text, columns.wording) == row.cells.size()) {
        return std::nullopt;
    }
    if (columns.note == row.cells.size()) { // then it is the next column, under any heading
        columns.note = std::max(columns.text, columns.wording) + 1;
    }
    return columns;
}

/// The file does not say which row a wording is for, so it is enough that one kind of row reads it.
void check_wording(const std::string& wording, const Location& where) {
    ParsedRule furthest;
    for (const Phenomenon& phenomenon : phenomena()) {
        for (const std::string_view element : split(phenomenon.elements, " ")) {
            ParsedRule parsed = parse_rule(wording, {phenomenon.name, element});
            if (parsed.condition) {
                return;
            }
            if (furthest.cause.empty() || parsed.offset > furthest.offset) {
                furthest = std::move(parsed);
            }
        }
    }
    throw InputError(where, Phrase("sheet.correction_unread",
                                   {{"cause", pointed(furthest.cause, wording, furthest.offset)}}));
}

} // namespace

std::optional<std::vector<Correction>> read_corrections(const Grid& grid) {
    // A title or two may stand above the header.
    const auto top = grid.rows.begin() + std::min<std::ptrdiff_t>(std::ssize(grid.rows), 5);
    auto row = grid.rows.begin();
    std::optional<CorrectionColumns> columns;
    while (row != top && !columns) {
        columns = correction_columns(*row++);
    }
    if (!columns) {
        return std::nullopt;
    }
    std::vector<Correction> corrections;
    StringMap<std::string> wordings;
    CellCache cells; // so that a text pasted with its footnote mark or a misprint still matches
    for (; row != grid.rows.end(); ++row) {
        if (is_empty(*row)) {
            continue;
        }
        const Location where{grid.name, row->line};
        Correction correction{cells.read(cell_at(*row, columns->text)).text,
                              cells.read(cell_at(*row, columns->wording)).text,
                              normalize(cell_at(*row, columns->note))};
        if (correction.text.empty()) {
            throw InputError(where, Phrase("sheet.correction_columns"));
        }
        if (!correction.wording.empty()) {
            check_wording(correction.wording, where);
        }
        const auto [given, is_new] =
            wordings.emplace(wording_key(correction.text), correction.wording);
        if (!is_new && given->second != correction.wording) {
            throw InputError(where, Phrase("sheet.correction_twice"));
        }
        corrections.push_back(std::move(correction));
    }
    return corrections;
}

} // namespace kijun
