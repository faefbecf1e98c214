#include "kijun/report/sheet/export.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/formats/text/exported_json.h"
#include "kijun/model/sheet/sheet_layout.h"
#include "kijun/report/sheet/sheet_json.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/xlsx.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

using Cells = std::vector<std::string>;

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

Worksheet sheet_worksheet(const Sheet& sheet) {
    const SheetLayout layout = lay_out(sheet);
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
    for (const Cells& cells : layout.rows) {
        worksheet.rows.push_back(merge_across(cells, cells[1].empty() && cells[2].empty()));
    }
    merge_down(layout.rows, std::span(worksheet.rows).last(layout.rows.size()));
    add_lines(layout.notes);
    return worksheet;
}

} // namespace

std::string export_xlsx(const std::vector<Sheet>& sheets) {
    std::vector<Worksheet> worksheets;
    std::ranges::transform(sheets, std::back_inserter(worksheets), sheet_worksheet);
    return to_xlsx(worksheets);
}

std::string export_markdown(const std::vector<Sheet>& sheets) {
    std::string text;
    for (const Sheet& sheet : sheets) {
        const SheetLayout layout = lay_out(sheet);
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
        const SheetLayout layout = lay_out(sheet);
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
        text += (&sheet == &sheets.front() ? "" : ",") + dump(sheet_json(sheet), -1);
    }
    return text + "]}\n";
}

std::span<const ExportFormat> export_formats() {
    static constexpr ExportFormat formats[] = {{"markdown", "md", export_markdown},
                                               {"xlsx", "xlsx", export_xlsx},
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
