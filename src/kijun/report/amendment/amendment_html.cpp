#include "kijun/report/amendment/amendment.h"
#include "kijun/report/writers/html.h"
#include "kijun/report/writers/terminal.h"

#include <fmt/format.h>

namespace kijun {
namespace {

constexpr std::string_view print_style = R"(
@page { size: A4 landscape; margin: 18mm; @bottom-center { content: counter(page) " / " counter(pages); font-size: 9pt } }
body { font: 10pt/1.5 "Yu Mincho", "Hiragino Mincho ProN", "Noto Serif CJK JP", serif; color: #000; background: #fff; margin: 0 auto; max-width: 261mm }
@media screen { section { margin: 2em 1em } }
section + section { break-before: page }
h1 { font-size: 14pt; text-align: center; margin: 0 0 .4em }
table { width: calc(100% - 1px); border-collapse: collapse; table-layout: fixed; margin-bottom: .6em }
th, td { border: 1px solid #000; padding: .25em .5em; white-space: pre-line; overflow-wrap: anywhere }
thead th { background: #eee; print-color-adjust: exact }
thead td { border: 0; padding-left: 0; font-size: 11pt }
tbody th { font-weight: normal; text-align: left }
tr { break-inside: avoid }
u { color: #c00000; text-underline-offset: .15em; text-decoration-skip-ink: none }
footer { break-inside: avoid; break-before: avoid }
footer p { font-size: 9pt; margin: 0 }
)";

std::string html_of(const Runs& runs) {
    std::string html;
    for (const TextRun& run : runs) {
        html += run.marked ? "<u>" + escape_html(run.text) + "</u>" : escape_html(run.text);
    }
    return html;
}

std::string section_of(const Amendment& table) {
    std::string html = "<section>\n<h1>" + escape_html(table.title) + "</h1>\n<table>\n<colgroup>";
    for (const int width : table.widths) {
        html += fmt::format("<col style=\"width: {}%\">", width);
    }
    html += "</colgroup>\n<thead><tr><td colspan=\"4\">" + escape_html(table.subtitle) +
            "</td></tr>\n<tr>";
    for (const std::string& heading : table.headings) {
        html += "<th scope=\"col\">" + escape_html(heading) + "</th>";
    }
    html += "</tr></thead>\n<tbody>\n";
    for (const AmendmentRow& row : table.rows) {
        html += fmt::format("<tr><th scope=\"row\">{}</th><td>{}</td><td>{}</td><td>{}</td></tr>\n",
                            escape_html(row.label), html_of(row.before), html_of(row.after),
                            escape_html(row.remarks));
    }
    html += "</tbody>\n</table>\n<footer>\n";
    for (const std::string& note : table.notes) {
        html += "<p>" + escape_html(note) + "</p>\n";
    }
    return html + "</footer>\n</section>\n";
}

std::string mesh_section(const Table& meshes) {
    std::string html = fmt::format("<section>\n<h1>{}</h1>\n<table style=\"table-layout: auto\">\n"
                                   "<thead><tr>",
                                   mesh_table_title);
    for (const std::string& heading : meshes.columns) {
        html += "<th scope=\"col\">" + escape_html(heading) + "</th>";
    }
    html += "</tr></thead>\n<tbody>\n";
    for (const std::vector<Value>& row : meshes.rows) {
        html += "<tr>";
        for (const Value& value : row) {
            html += "<td>" + escape_html(to_text(value)) + "</td>";
        }
        html += "</tr>\n";
    }
    return html + "</tbody>\n</table>\n</section>\n";
}

} // namespace

std::string amendment_html(const std::vector<Amendment>& tables) {
    std::string html =
        fmt::format("<!DOCTYPE html>\n<html lang=\"ja\">\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width\">\n"
                    "<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n",
                    tables.empty() ? "" : escape_html(tables.front().title), print_style);
    for (const Amendment& table : tables) {
        html += section_of(table) + (table.meshes.rows.empty() ? "" : mesh_section(table.meshes));
    }
    return html + "</body>\n</html>\n";
}

} // namespace kijun
