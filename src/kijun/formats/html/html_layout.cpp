#include "kijun/formats/html/html_layout.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/text/markdown.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::string_view hidden_tags[] = {"script", "style",    "title",  "rt",  "rp",
                                            "select", "template", "iframe", "svg", "noscript"};
constexpr std::string_view struck_tags[] = {"s", "del", "strike"};
constexpr std::string_view row_group_tags[] = {"thead", "tbody", "tfoot"};
constexpr std::string_view block_tags[] = {
    "br",     "p",    "div",    "li",         "dt",         "dd",      "ul",
    "ol",     "hr",   "h1",     "h2",         "h3",         "h4",      "h5",
    "h6",     "pre",  "nav",    "caption",    "section",    "article", "header",
    "footer", "main", "center", "blockquote", "figcaption", "address", "summary"};

/// The most that browsers honour.
constexpr int most_rowspan = 65'534;
constexpr int most_colspan = 1'000;
constexpr std::size_t most_rows_within_a_cell = 6;

template <std::size_t size>
bool is_one_of(std::string_view tag, const std::string_view (&tags)[size]) {
    return std::ranges::find(tags, tag) != std::end(tags);
}

int read_span(std::string_view text, int for_zero, int most) {
    text = trim(text);
    text = text.substr(0, text.find_first_not_of("0123456789"));
    const int span = text.empty() ? 1 : parse_count(text).value_or(most);
    return span == 0 ? for_zero : std::min(span, most);
}

} // namespace

HtmlLayout::HtmlLayout(const std::string& name, bool keeps_lines)
    : grid_(name), keeps_lines_(keeps_lines) {}

void HtmlLayout::open(const HtmlTag& tag) {
    line_ = tag.line;
    limits::markup_depth.check(styles_.size(), grid_.name(), line_);
    const std::string css = ascii_lower(without_spaces(tag.style));
    Style style = styles_.back();
    style.hidden = style.hidden || is_one_of(tag.name, hidden_tags);
    style.raised = style.raised || tag.name == "sup" || contains(css, "vertical-align:super");
    style.struck =
        style.struck || is_one_of(tag.name, struck_tags) || contains(css, "line-through");
    style.preformatted = style.preformatted || tag.name == "pre";
    styles_.push_back(style);
    if (style.hidden) {
        return;
    }
    if (tag.name == "table") {
        break_line();
        const bool is_in_cell = !tables_.empty() && tables_.back().in_cell;
        tables_.emplace_back().is_holding = is_in_cell;
    } else if (!tables_.empty() && (tag.name == "td" || tag.name == "th")) {
        begin_cell(tag);
    } else if (!tables_.empty() && tag.name == "tr") {
        end_row();
        Table& table = tables_.back();
        table.merged.begin_row(++table.row);
        table.in_row = true;
        table.line = line_;
    } else if (tag.name == "img" && !tables_.empty()) {
        append(tag.alt); // old pages show ① and ℃ as pictures
    } else if (is_one_of(tag.name, block_tags)) {
        break_line();
    }
}

void HtmlLayout::close(std::string_view tag) {
    const bool hidden = styles_.back().hidden;
    if (styles_.size() > 1) {
        styles_.pop_back();
    }
    if (hidden) {
        return;
    }
    if (is_one_of(tag, block_tags)) {
        break_line();
    } else if (tables_.empty()) {
        return;
    } else if (tag == "table") {
        end_table();
    } else if (tag == "td" || tag == "th") {
        end_cell();
    } else if (tag == "tr") {
        end_row();
    } else if (is_one_of(tag, row_group_tags)) {
        end_row();
        tables_.back().merged = {}; // a rowspan ends with its group
    }
}

void HtmlLayout::add_text(std::string_view text, int line) {
    const Style& style = styles_.back();
    if (style.hidden) {
        return;
    }
    const bool keeps_lines = style.preformatted || (keeps_lines_ && tables_.empty());
    line_ = line - static_cast<int>(std::ranges::count(text, '\n'));
    while (!text.empty()) {
        const std::size_t size = std::min(text.find_first_of(" \t\n\f"), text.size());
        const std::string_view piece = text.substr(0, std::max<std::size_t>(size, 1));
        if (size > 0 || (keeps_lines && piece == "\t")) {
            append(piece);
        } else if (keeps_lines && piece == "\n") {
            break_line();
        } else if (!follows_space_) {
            append(" ");
        }
        line_ += piece == "\n" ? 1 : 0;
        text.remove_prefix(piece.size());
    }
}

CellText& HtmlLayout::current_text() {
    const bool in_cell =
        !tables_.empty() && tables_.back().in_cell && !tables_.back().cell_is_layout;
    return in_cell ? tables_.back().cell : free_text_;
}

void HtmlLayout::append(std::string_view text) {
    free_line_ = free_text_.size() == 0 ? line_ : free_line_;
    CellText& target = current_text();
    target.append(text, {.struck = styles_.back().struck, .raised = styles_.back().raised});
    follows_space_ = text == " ";
    limits::cell_bytes.check(target.size(), grid_.name(), line_);
}

void HtmlLayout::break_line() {
    current_text().break_line();
    follows_space_ = true;
    end_free_line();
}

void HtmlLayout::end_free_line() {
    const std::string text = free_text_.take();
    if (text.empty()) {
        return;
    }
    release_held_rows();
    const bool is_plain_text = keeps_lines_ || styles_.back().preformatted;
    std::vector<std::string> cells;
    if (is_plain_text && is_markdown_row(text)) {
        cells = split_markdown_row(text);
    } else {
        for (const std::string_view cell : split(text, "\t")) {
            cells.push_back(is_plain_text ? strip_line_markup(cell) : std::string(cell));
        }
    }
    grid_.add_row(free_line_, std::move(cells));
}

void HtmlLayout::begin_cell(const HtmlTag& tag) {
    end_cell();
    Table& table = tables_.back();
    if (!table.in_row) {
        table.merged.begin_row(++table.row);
        table.in_row = true;
        table.line = line_;
    }
    table.column = table.merged.free_column(table.column);
    table.rowspan = read_span(tag.rowspan, most_rowspan, most_rowspan);
    table.colspan = read_span(tag.colspan, 1, most_colspan);
    table.in_cell = true;
}

void HtmlLayout::end_cell() {
    break_line();
    Table& table = tables_.back();
    if (table.in_cell) {
        table.merged.add(table.column, table.colspan, table.rowspan, table.cell.take());
        limits::columns.check(table.merged.size(), grid_.name(), table.line);
    }
    table.in_cell = false;
    table.cell_is_layout = false;
}

void HtmlLayout::end_row() {
    end_cell();
    Table& table = tables_.back();
    if (table.in_row) {
        std::vector<std::string> cells = table.merged.cells();
        grid_.count_cells(table.merged.size() - std::min(table.merged.size(), cells.size()),
                          table.line);
        add_row(table.line, std::move(cells));
    }
    table.in_row = false;
    table.column = 0;
}

/// A few rows beside a label, such as zones and their values, are the text of the outer cell.
void HtmlLayout::end_table() {
    end_row();
    if (tables_.back().is_holding) {
        const Table& outer = tables_[tables_.size() - 2];
        if (outer.cell_is_layout || outer.merged.cells().empty()) {
            release_held_rows();
        }
    }
    const std::vector<Row> held = std::move(tables_.back().held);
    tables_.pop_back();
    for (const Row& row : held) {
        append(join(row.cells, " "));
        break_line();
    }
}

void HtmlLayout::add_row(int line, std::vector<std::string> cells) {
    Table& table = tables_.back();
    if (cells.empty()) {
        return;
    }
    if (table.is_holding && table.held.size() < most_rows_within_a_cell &&
        !contains(join(cells, ""), "報")) {
        table.held.push_back({line, std::move(cells)});
        return;
    }
    release_held_rows();
    grid_.add_row(line, std::move(cells));
}

/// The innermost table is one of its own, so what stands before it in the outer ones is lines.
void HtmlLayout::release_held_rows() {
    for (Table& table : tables_) {
        for (Row& row : table.held) {
            grid_.add_row(row.line, std::move(row.cells));
        }
        table.held.clear();
        table.is_holding = false;
        if (&table != &tables_.back() && table.in_cell && !table.cell_is_layout) {
            grid_.add_row(table.line, table.merged.cells());
            table.merged = {};
            table.cell_is_layout = true;
            const std::string text = table.cell.take();
            for (const std::string_view line : split(text, "\n")) {
                grid_.add_line(table.line, std::string(line));
            }
        }
    }
}

Grid HtmlLayout::finish() {
    while (!tables_.empty()) {
        end_table();
    }
    end_free_line();
    return grid_.take();
}

} // namespace kijun
