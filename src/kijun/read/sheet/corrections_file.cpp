#include "kijun/read/sheet/corrections_file.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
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

bool is_header(const Row& row) {
    const auto names = [&row](std::size_t column, std::string_view english,
                              std::string_view japanese) {
        const std::string word = ascii_lower(normalize(cell_at(row, column).substr(0, 40)));
        return word == english || word == japanese;
    };
    return row.cells.size() >= 2 && names(0, "text", "原文") && names(1, "wording", "読み替え");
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
            if (furthest.problem.empty() || parsed.offset > furthest.offset) {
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
    auto row = std::find_if(grid.rows.begin(), top, is_header);
    if (row == top) {
        return std::nullopt;
    }
    std::vector<Correction> corrections;
    StringMap<std::string> wordings;
    CellCache cells; // so that a text pasted with its footnote mark or a misprint still matches
    for (++row; row != grid.rows.end(); ++row) {
        if (is_empty(*row)) {
            continue;
        }
        const Location where{grid.name, row->line};
        Correction correction{cells.read(cell_at(*row, 0)).text, cells.read(cell_at(*row, 1)).text,
                              normalize(cell_at(*row, 2))};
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
