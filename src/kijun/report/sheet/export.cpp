#include "kijun/report/sheet/export.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/text/exported_json.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/model/sheet/sheet_layout.h"
#include "kijun/report/sheet/sheet_json.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/docx.h"
#include "kijun/report/writers/xlsx.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {
namespace {

using Cells = std::vector<std::string>;

/// The table has the values in force. The title and the notes say so, and give the normal ones.
Sheet with_provisional_notes(Sheet sheet) {
    const LanguageScope japanese(Language::japanese);
    const auto add_note = [&sheet](const std::string& wording) {
        const std::string text = normalize(wording);
        if (std::ranges::count(sheet.footnotes, text, &Footnote::text) == 0) {
            sheet.footnotes.push_back({"", text});
        }
    };
    for (const Provisional& period : sheet.provisionals) {
        add_note(worded("provisional.in_force", {{"period", provisional_wording(period)}}));
    }
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.normal) {
            sheet.is_provisional = true;
            add_note(worded("export.normal",
                            {{"criterion", criterion.label()}, {"text", criterion.normal->text}}));
        }
    }
    return sheet;
}

std::string escape_markdown(std::string_view text) {
    std::string escaped;
    for (const char c : printable(text)) {
        escaped.append(contains("\\`*_[]|~<>&$", {&c, 1}) ? "\\" : "").push_back(c);
    }
    return escaped;
}

std::string markdown_row(const Cells& cells) {
    std::string line = "|";
    for (const std::string& cell : cells) {
        line += " " + escape_markdown(cell) + " |";
    }
    return line + "\n";
}

/// A cell takes in the empty ones beside it: the rule those on its left, as far as the first
/// label, unless that label is all that the row has.
std::vector<XlsxCell> merge_across(const Cells& cells, bool is_label_wide) {
    std::vector<XlsxCell> row(cells.size());
    std::size_t last = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const bool is_rule = i + 1 == cells.size();
        if (cells[i].empty()) {
            continue;
        }
        const std::size_t at = is_rule && !is_label_wide ? last + 1 : i;
        row[last].columns = std::max<std::size_t>(at - last, 1);
        row[at] = {{{cells[i]}}, i == 0 && !is_label_wide ? CellStyle::heading : CellStyle::body};
        last = at;
    }
    row[last].columns = cells.size() - last;
    return row;
}

/// A label takes in those under it that are the same, and have the same labels on their left.
void merge_down(const std::vector<Cells>& cells, std::span<std::vector<XlsxCell>> rows) {
    constexpr std::size_t label_columns = 3;
    for (std::size_t column = 0; column < label_columns; ++column) {
        for (std::size_t top = 0, next = 1; next < cells.size(); ++next) {
            const auto labels = [&](std::size_t row) {
                return std::span(cells[row]).first(column + 1);
            };
            if (!cells[top][column].empty() && std::ranges::equal(labels(top), labels(next)) &&
                rows[top][column].columns == rows[next][column].columns) {
                ++rows[top][column].rows;
            } else {
                top = next;
            }
        }
    }
}

std::vector<std::vector<XlsxCell>> merged_rows(const SheetLayout& layout) {
    std::vector<std::vector<XlsxCell>> rows;
    rows.reserve(layout.rows.size());
    for (const Cells& cells : layout.rows) {
        rows.push_back(merge_across(cells, cells[1].empty() && cells[2].empty()));
    }
    merge_down(layout.rows, rows);
    return rows;
}

Worksheet sheet_worksheet(const Sheet& sheet) {
    const SheetLayout layout = lay_out(with_provisional_notes(sheet));
    const std::size_t width = layout.rows.front().size();
    Worksheet worksheet{.name = sheet.area.name, .widths = {10, 18, 24}};
    worksheet.widths.resize(width - 1, 14);
    worksheet.widths.push_back(52);
    const auto add_lines = [&](const Cells& lines) {
        for (const std::string& line : lines) {
            const CellStyle style = worksheet.rows.empty() ? CellStyle::title : CellStyle::note;
            worksheet.rows.push_back({{{{line}}, style, width}});
        }
    };
    add_lines(layout.caption);
    std::ranges::move(merged_rows(layout), std::back_inserter(worksheet.rows));
    add_lines(layout.notes);
    return worksheet;
}

WordTable sheet_page(const Sheet& sheet) {
    const SheetLayout layout = lay_out(with_provisional_notes(sheet));
    WordTable page{.title = layout.caption.front(),
                   .subtitle = join({layout.caption.begin() + 1, layout.caption.end()}, "\n"),
                   .widths = {12, 16, 18},
                   .notes = layout.notes};
    page.widths.resize(layout.rows.front().size() - 1, 16);
    page.widths.push_back(40);
    // The row below the last that a cell of each column covers.
    std::vector<std::size_t> covered_to(page.widths.size());
    for (const std::vector<XlsxCell>& cells : merged_rows(layout)) {
        const std::size_t row = page.rows.size();
        std::vector<Runs>& texts = page.rows.emplace_back(cells.size());
        for (std::size_t i = 0; i < cells.size(); i += cells[i].columns) {
            if (row >= covered_to[i]) {
                texts[i] = cells[i].text;
                page.merges.push_back({row, i, cells[i].rows, cells[i].columns});
                covered_to[i] = row + cells[i].rows;
            }
        }
    }
    return page;
}

std::string export_docx(const std::vector<Sheet>& sheets) {
    std::vector<WordTable> pages;
    std::ranges::transform(sheets, std::back_inserter(pages), sheet_page);
    return to_docx(pages, Paper::portrait);
}

std::string export_xlsx(const std::vector<Sheet>& sheets) {
    std::vector<Worksheet> worksheets;
    std::ranges::transform(sheets, std::back_inserter(worksheets), sheet_worksheet);
    return to_xlsx(worksheets);
}

std::string export_markdown(const std::vector<Sheet>& sheets) {
    std::string text;
    for (const Sheet& sheet : sheets) {
        const SheetLayout layout = lay_out(with_provisional_notes(sheet));
        text += text.empty() ? "# " : "\n# ";
        for (const std::string& line : layout.caption) {
            text += escape_markdown(line) + "\n\n";
        }
        text += markdown_row(layout.rows.front());
        text += markdown_row(Cells(layout.rows.front().size(), "---"));
        for (const Cells& row : std::span(layout.rows).subspan(1)) {
            text += markdown_row(row);
        }
        for (const std::string& line : layout.notes) {
            text += "\n" + escape_markdown(line) + "\n";
        }
    }
    return text;
}

std::string export_csv(const std::vector<Sheet>& sheets) {
    Table table;
    for (const Sheet& sheet : sheets) {
        const SheetLayout layout = lay_out(with_provisional_notes(sheet));
        const auto add_lines = [&](const Cells& lines) {
            for (const std::string& line : lines) {
                table.rows.emplace_back(layout.rows.front().size()).front() = line;
            }
        };
        add_lines(layout.caption);
        for (const Cells& row : layout.rows) {
            table.rows.emplace_back(row.begin(), row.end());
        }
        add_lines(layout.notes);
    }
    return to_csv(table, CsvStyle::excel);
}

std::string export_json(const std::vector<Sheet>& sheets) {
    std::string text = "{\"" + std::string(export_marker) + "\": 1, \"sheets\": [\n";
    // A line for each sheet: the whole country as one indented tree would take a gigabyte.
    for (const Sheet& sheet : sheets) {
        text += (&sheet == &sheets.front() ? "" : ",") +
                dump(sheet_json(with_provisional_notes(sheet)), -1);
    }
    return text + "]}\n";
}

} // namespace

std::span<const ExportFormat> export_formats() {
    static constexpr ExportFormat formats[] = {{"markdown", "md", export_markdown},
                                               {"xlsx", "xlsx", export_xlsx},
                                               {"docx", "docx", export_docx},
                                               {"csv", "csv", export_csv},
                                               {"json", "json", export_json}};
    return formats;
}

const ExportFormat* find_export_format(std::string_view word) {
    for (const ExportFormat& format : export_formats()) {
        if (word == format.name || word == format.extension) {
            return &format;
        }
    }
    return nullptr;
}

} // namespace kijun
