#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/docx.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {
namespace {

WordTable mesh_page(const Amendment& table) {
    WordTable page{.title = std::string(mesh_table_title),
                   .subtitle = table.subtitle,
                   .widths = {9, 8, 10, 9, 18, 17, 6, 6, 8, 9},
                   .headings = table.meshes.columns};
    for (const std::vector<Value>& row : table.meshes.rows) {
        std::vector<Runs>& cells = page.rows.emplace_back();
        for (const Value& value : row) {
            cells.push_back(runs_of(to_text(value)));
        }
    }
    return page;
}

} // namespace

std::string amendment_docx(const std::vector<Amendment>& tables) {
    std::vector<WordTable> pages;
    pages.reserve(tables.size());
    for (const Amendment& table : tables) {
        WordTable page{.title = table.title,
                       .subtitle = table.subtitle,
                       .widths = table.widths,
                       .headings = table.headings,
                       .notes = table.notes};
        page.rows.reserve(table.rows.size());
        for (const AmendmentRow& row : table.rows) {
            page.rows.push_back({runs_of(row.label), row.before, row.after, runs_of(row.remarks)});
        }
        pages.push_back(std::move(page));
        if (!table.meshes.rows.empty()) {
            pages.push_back(mesh_page(table));
        }
    }
    return to_docx(pages);
}

} // namespace kijun
