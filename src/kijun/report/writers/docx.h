// Titled tables as a Word document (.docx) on A4. Whatever a text holds, it is written
// as text: never as markup, a field or a link.
#pragma once

#include "kijun/report/writers/marked_text.h"

#include <string>
#include <vector>

namespace kijun {

/// A cell that covers others, whose texts are then ignored.
struct WordMerge {
    /// In WordTable::rows.
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t rows = 1;
    std::size_t columns = 1;
};

/// Each begins a new page.
struct WordTable {
    std::string title;
    std::string subtitle;
    /// Each column's share of the page's width.
    std::vector<int> widths;
    /// The row that every page repeats, if there is one.
    std::vector<std::string> headings;
    /// Marked runs are underlined and red. A line feed begins a paragraph.
    std::vector<std::vector<Runs>> rows;
    /// Under the table.
    std::vector<std::string> notes;
    std::vector<WordMerge> merges;
};

enum class Paper { landscape, portrait };

/// The bytes of the file. Throws Error if it cannot be made.
std::string to_docx(const std::vector<WordTable>& tables, Paper paper = Paper::landscape);

} // namespace kijun
