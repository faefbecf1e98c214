// Titled tables as a Word document (.docx) on A4 in landscape. Whatever a text holds, it is written
// as text: never as markup, a field or a link.
#pragma once

#include "kijun/report/writers/marked_text.h"

#include <string>
#include <vector>

namespace kijun {

/// Each begins a new page.
struct WordTable {
    std::string title;
    std::string subtitle;
    /// Each column's share of the page's width.
    std::vector<int> widths;
    /// The row that every page repeats.
    std::vector<std::string> headings;
    /// Marked runs are underlined and red. A line feed begins a paragraph.
    std::vector<std::vector<Runs>> rows;
    /// Under the table.
    std::vector<std::string> notes;
};

/// The bytes of the file. Throws Error if it cannot be made.
std::string to_docx(const std::vector<WordTable>& tables);

} // namespace kijun
