// One page of a PDF as tables of cells with their text, and the lines of text around them.
// A table may go on over the page's end, so it stays in this form until the next page is seen.
#pragma once

#include "kijun/formats/pdf/pdf_lattice.h"
#include "kijun/formats/pdf/pdf_text.h"

namespace kijun {

struct PdfTable {
    Lattice lattice;
    /// The lines of each cell of the lattice.
    std::vector<std::vector<TextLine>> lines;
    /// For each cell, whether it began on the page before.
    std::vector<bool> is_continued;
};

struct PageLayout {
    /// In reading order.
    std::vector<PdfTable> tables;
    /// The lines before each table, and last those after all of them.
    std::vector<std::vector<std::string>> prose;
};

PageLayout lay_out(const PdfPage& page, const std::string& name);

/// Puts together the cells that the end of a page has cut in two.
void join_over_page(PdfTable& before, PdfTable& after);

} // namespace kijun
