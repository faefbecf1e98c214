#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/docx.h"

namespace kijun {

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
    }
    return to_docx(pages);
}

std::string amendment_docx(const Diff& diff) {
    return amendment_docx(amendments_of(diff));
}

} // namespace kijun
