// The 新旧対照表: a diff as the table that a town attaches to its disaster plan. Its words, all
// Japanese, are settled once, and the workbook and the page only lay them out.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/model/table.h"
#include "kijun/report/writers/marked_text.h"

#include <string>
#include <vector>

namespace kijun {

constexpr std::string_view amendment_title = "警報・注意報等の発表基準 新旧対照表";
constexpr std::string_view mesh_table_title = "格子別の変更";

struct AmendmentRow {
    /// What the row is about: the warning, and under it the element and zone.
    std::string label;
    Runs after;
    Runs before;
    std::string remarks;
};

/// The table of one area between two dates.
struct Amendment {
    std::string name;
    /// The area in full, under the title.
    std::string subtitle;
    /// Of the four columns: the label, 旧 and 新 with their dates, and 備考.
    std::vector<std::string> headings;
    std::vector<AmendmentRow> rows;
    /// Under the table. The last names the source.
    std::vector<std::string> notes;
    std::string title{amendment_title};
    /// Each column's share of the page, in percent.
    std::vector<int> widths{18, 29, 29, 24};
    /// The meshes of its annexes that differ, if they were listed. They follow as a table of their
    /// own.
    Table meshes;
};

/// In print, the ~ of normalized text is hard to tell from a minus sign.
std::string for_print(std::string_view text);

/// The 出典 that JMA's terms ask for, of the revisions on either side.
std::string source_note(const SheetDiff& diff);

/// For each area that differs, one for each two dates: an annex need not have its sheets'. If none
/// differs, one for each that says so. Throws Error if the diff compared nothing.
std::vector<Amendment> amendments_of(const Diff& diff);

/// A workbook with a worksheet for each table, and one for all their meshes.
std::string amendment_xlsx(const std::vector<Amendment>& tables);

/// A page that needs no other file, and prints each table from a new sheet of A4.
std::string amendment_html(const std::vector<Amendment>& tables);

/// A Word document, with each table from a new sheet of A4.
std::string amendment_docx(const std::vector<Amendment>& tables);

/// `format` is `xlsx`, `docx` or `html`.
std::string amendment_file(const std::vector<Amendment>& tables, std::string_view format);

} // namespace kijun
