#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/xlsx.h"

namespace kijun {
namespace {

Worksheet worksheet_of(const Amendment& table) {
    Worksheet sheet{
        .name = table.name, .widths = {24, 42, 42, 32}, .heading_rows = 3, .landscape = true};
    const auto add_line = [&sheet](std::string_view text, CellStyle style) {
        sheet.rows.push_back({XlsxCell{runs_of(text), style, sheet.widths.size()}});
    };
    add_line(amendment_title, CellStyle::title);
    add_line(table.subtitle, CellStyle::note);
    sheet.rows.emplace_back();
    for (const std::string& heading : table.headings) {
        sheet.rows.back().push_back({runs_of(heading), CellStyle::heading});
    }
    for (const AmendmentRow& row : table.rows) {
        sheet.rows.push_back(
            {{runs_of(row.label)}, {row.before}, {row.after}, {runs_of(row.remarks)}});
    }
    for (const std::string& note : table.notes) {
        add_line(note, CellStyle::note);
    }
    return sheet;
}

} // namespace

std::string amendment_xlsx(const std::vector<Amendment>& tables) {
    std::vector<Worksheet> sheets;
    sheets.reserve(tables.size());
    for (const Amendment& table : tables) {
        sheets.push_back(worksheet_of(table));
    }
    return to_xlsx(sheets);
}

std::string amendment_xlsx(const Diff& diff) {
    return amendment_xlsx(amendments_of(diff));
}

} // namespace kijun
