// Worksheets of text as an Excel workbook, set up to print on A4. Text is written as a
// string, so none can become a formula.
#pragma once

#include "kijun/report/writers/marked_text.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

enum class CellStyle {
    /// Ruled.
    body,
    /// Ruled, bold, centred and shaded.
    heading,
    /// Large and centred, without rules.
    title,
    /// Without rules.
    note,
};

struct XlsxCell {
    /// Marked runs are underlined and red.
    Runs text;
    CellStyle style = CellStyle::body;
    /// The cell is merged over this many. What stands in the cells that it covers is ignored.
    std::size_t columns = 1;
    std::size_t rows = 1;
    /// Written in place of `text`, which then only sizes the row.
    std::optional<double> number;
};

struct Worksheet {
    /// It is made valid and unique.
    std::string name;
    /// In half-width characters. The columns are fitted to the page's width.
    std::vector<double> widths;
    /// Each as high as its wrapped text needs.
    std::vector<std::vector<XlsxCell>> rows;
    /// The rows at the top that stay in view, and that every page repeats.
    std::size_t heading_rows = 0;
    bool landscape = false;
    /// How many rows below the headings the last heading row can filter.
    std::size_t filtered_rows = 0;
};

/// The bytes of the file. Throws Error if it cannot be made.
std::string to_xlsx(const std::vector<Worksheet>& sheets);

} // namespace kijun
