// What every reader yields, whatever the format: rows of cells, as the document shows them.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/formats/text_origin.h"

#include <string>
#include <vector>

namespace kijun {

/// The part of a Word document that a row stands in.
enum class Story { body, note, header, footer };

/// A table's row, or a line of text outside a table as a row of one cell.
///
/// Cells are UTF-8 and not normalized. The format's markup is gone: a line break is `\n`, and a
/// raised footnote mark is plain text that begins with its sign (`*1`, `※`), followed by a space
/// if text comes after it. A cell merged over several rows is repeated in each of them; one merged
/// over several columns appears once.
struct Row {
    /// Where the row begins, from 1: the line of a text file, the row of a worksheet, or the
    /// row's number within a PDF or a Word document.
    int line = 0;
    std::vector<std::string> cells;
    /// From 1, in a format that has pages; else 0.
    int page = 0;
    /// Which table of an HTML page, a Word document or a PDF it is in, from 1; else 0.
    int table = 0;

    // Only a Word document gives the rest.
    /// For each cell, or for none.
    std::vector<TextOrigins> origins;
    Story story = Story::body;
    /// Of a note: the line that refers to it.
    int anchor = 0;
    /// The number that the page shows, where a section counts its pages anew; else 0.
    int page_number = 0;
};

/// Something that a reader of the page would not take, or that kijun could not make sure of.
struct GridWarning {
    /// A Row::line, or 0 for the whole document.
    int line = 0;
    Phrase cause;
};

/// The rows of a text file, an HTML page, a PDF or one worksheet. It may hold several sheets.
struct Grid {
    /// For messages: the file's name, and the worksheet's where there are several.
    std::string name;
    std::vector<Row> rows;
    /// Whoever reads the grid passes these on to the user.
    std::vector<GridWarning> warnings;
    /// Word's headers and footers, which have no place among the rows.
    std::vector<Row> margins;
    /// The file ends in the middle of a line, and its format has no end that would be missed.
    bool may_be_cut = false;

    /// Counts through the rows, and on through the margins.
    const Row& row_at(std::size_t index) const {
        return index < rows.size() ? rows[index] : margins.at(index - rows.size());
    }
};

} // namespace kijun
