#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/report/writers/xlsx.h"

namespace kijun {
namespace {

Worksheet worksheet_of(const Amendment& table) {
    constexpr double characters_per_percent = 1.4;
    Worksheet sheet{.name = table.name,
                    .heading_rows = 3,
                    .landscape = true,
                    .filtered_rows = table.rows.size()};
    for (const int width : table.widths) {
        sheet.widths.push_back(width * characters_per_percent);
    }
    const auto add_line = [&sheet](std::string_view text, CellStyle style) {
        sheet.rows.push_back({XlsxCell{runs_of(text), style, sheet.widths.size()}});
    };
    add_line(table.title, CellStyle::title);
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
    Table meshes;
    for (const Amendment& table : tables) {
        sheets.push_back(worksheet_of(table));
        if (!table.meshes.rows.empty()) {
            meshes.columns = table.meshes.columns;
            meshes.rows.insert(meshes.rows.end(), table.meshes.rows.begin(),
                               table.meshes.rows.end());
        }
    }
    if (!meshes.rows.empty()) {
        sheets.push_back(table_worksheet(meshes, std::string(mesh_table_title)));
    }
    return to_xlsx(sheets);
}

} // namespace kijun
