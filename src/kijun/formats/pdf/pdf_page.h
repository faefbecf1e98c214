// One page of a PDF as tables of cells with their text, and the lines of text around them.
// A table may go on over the page's end, so it stays in this form until the next page is seen.
#pragma once

#include "kijun/formats/pdf/pdf_lattice.h"
#include "kijun/formats/pdf/pdf_text.h"

#include <map>
#include <optional>

namespace kijun {

/// The text of one place that is hidden, and that which is cut off.
struct UnseenText {
    std::string hidden;
    std::string clipped;

    void add(const PdfGlyph& glyph);
    /// Spreadsheets clip long words, and a label that spans two pages, as a matter of course.
    bool clips_a_number() const;
};

struct PdfTable {
    Lattice lattice;
    /// The lines of each cell of the lattice.
    std::vector<std::vector<TextLine>> lines;
    /// For each cell, whether it began on the page before.
    std::vector<bool> is_continued;
    /// By cell.
    std::map<std::size_t, UnseenText> unseen;
};

struct PageLayout {
    /// In reading order.
    std::vector<PdfTable> tables;
    /// The lines before each table, and last those after all of them.
    std::vector<std::vector<std::string>> prose;
    UnseenText unseen_prose;
};

/// Nothing for a page with more rulings than the limit.
std::optional<PageLayout> lay_out(const PdfPage& page);

/// Puts together the cells that the end of a page has cut in two.
void join_over_page(PdfTable& before, PdfTable& after);

} // namespace kijun
