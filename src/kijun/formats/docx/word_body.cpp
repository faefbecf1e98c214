#include "kijun/formats/docx/word_body.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/docx/word_content.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace kijun {
namespace {

int grid_columns(pugi::xml_node node, int least) {
    constexpr int most = 1'000;
    return std::clamp(attribute(node, "val").as_int(), least, most);
}

bool continues_merge(pugi::xml_node merge) {
    return !merge.empty() && setting(merge) != "restart";
}

bool is_crossed_out(pugi::xml_node cell_properties) {
    return std::ranges::any_of(std::array{"tl2br", "tr2bl"}, [cell_properties](const char* name) {
        const std::string_view line = setting(child(child(cell_properties, "tcBorders"), name));
        return !line.empty() && line != "nil" && line != "none";
    });
}

/// Tabs set columns, except those that only indent or pad.
std::vector<std::string> split_at_tab_stops(std::string_view line) {
    std::vector<std::string> cells;
    for (const std::string_view cell : split(line, "\t")) {
        if (cell.size() == line.size() || !normalize(cell).empty()) {
            cells.emplace_back(trim(cell));
        }
    }
    return cells;
}

} // namespace

WordBody::WordBody(const std::string& name, WordStyles& styles, WordLists& lists)
    : styles_(styles), lists_(lists), flow_(name, split_at_tab_stops) {}

void WordBody::next_line() {
    flow_.move_to(++line_, pages_.current());
    flow_.grid().count_cells(1, line_); // empty paragraphs cost time too
}

void WordBody::read_block(pugi::xml_node block, const WordFormat& around) {
    const std::string_view name = local_name(block);
    if (name == "p") {
        read_paragraph(block, around);
    } else if (name == "tbl") {
        read_table(block, around);
    } else if (name == "sectPr") {
        pages_.end_section(line_, setting(child(block, "type")) == "continuous");
    } else if (name == "altChunk") {
        flow_.grid().warn(line_, Phrase("formats.docx.embedded"));
    } else {
        for (const pugi::xml_node inner : wrapped_content(block, name)) {
            read_block(inner, around);
        }
    }
}

void WordBody::read_paragraph(pugi::xml_node paragraph, const WordFormat& around) {
    const pugi::xml_node properties = child(paragraph, "pPr");
    WordFormat format = around;
    format.overlay(styles_.paragraph(setting(child(properties, "pStyle"))));
    format.read(properties);
    WordFormat end = format;
    end.read(child(properties, "rPr"));
    const bool has_end = !is_removed(child(properties, "rPr")) && !end.vanish.value_or(false);

    if (format.begins_page.value_or(false) && !flow_.in_table()) {
        pages_.begin_page();
    }
    if (!flow_.in_table()) {
        next_line();
    }
    if (format.list && !runs_on_ && has_end) {
        runs_.set_label(lists_.next_label(*format.list, format.list_level.value_or(0)),
                        end.look(false));
    }
    const std::size_t length = flow_.line_size();
    for (const pugi::xml_node node : paragraph) {
        runs_.read_inline(node, format);
    }
    runs_.write_label();
    runs_on_ = !has_end && (runs_on_ || flow_.line_size() > length);
    if (has_end) {
        flow_.break_line();
    }
    for (const WordRuns::TextBox& box : runs_.take_boxes()) {
        WordFormat inside = styles_.defaults();
        inside.paper = Colour(); // the shape's fill, or whatever it floats over
        inside.buried = box.is_hidden;
        flow_.break_line();
        read_block(box.content, inside);
    }
    read_block(child(properties, "sectPr"), around);
}

void WordBody::read_table(pugi::xml_node table, const WordFormat& around) {
    const pugi::xml_node properties = child(table, "tblPr");
    const std::string_view style =
        setting(child(properties, "tblStyle")).substr(0, 253); // Word's longest
    const pugi::xml_node choices = child(properties, "tblLook");
    const unsigned long bits = std::strtoul(attribute(choices, "val").as_string("A0"), nullptr, 16);
    const auto uses = [&](std::string_view flag, unsigned bit) {
        return attribute(choices, flag).as_bool((bits & bit) != 0);
    };
    const bool has_head = uses("firstRow", 0x20);
    const bool has_foot = uses("lastRow", 0x40);
    const bool marks_first = uses("firstColumn", 0x80);
    const bool marks_last = uses("lastColumn", 0x100);
    const bool has_bands = !uses("noHBand", 0x200);
    WordFormat whole = around;
    whole.overlay(styles_.named(style));
    whole.read(properties);
    std::vector<pugi::xml_node> rows;
    gather_named(table, "tr", rows);

    flow_.begin_table();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        next_line();
        flow_.begin_row();
        read_cells(rows[i], [&](bool is_first, bool is_last) {
            const std::pair<std::string_view, bool> regions[] = {
                {(i % 2 == 0) == has_head ? "band2Horz" : "band1Horz", has_bands},
                {"firstCol", is_first && marks_first},
                {"lastCol", is_last && marks_last},
                {"firstRow", i == 0 && has_head},
                {"lastRow", i + 1 == rows.size() && has_foot}};
            WordFormat format = whole;
            for (const auto& [region, applies] : regions) {
                if (applies) {
                    format.overlay(styles_.named(style, region));
                }
            }
            return format;
        });
    }
    flow_.end_table();
    runs_on_ = false;
}

void WordBody::read_cells(pugi::xml_node row,
                          const std::function<WordFormat(bool, bool)>& format_of) {
    const pugi::xml_node row_properties = child(row, "trPr");
    // A row that is gone still ends the merged cells above it.
    const bool is_gone = is_removed(row_properties);
    const bool is_hidden = is_on(child(row_properties, "hidden"));
    std::vector<pugi::xml_node> cells;
    gather_named(row, "tc", cells);
    limits::columns.check(cells.size(), flow_.grid().name(), line_);
    int column = grid_columns(child(row_properties, "gridBefore"), 0);
    const int first_page = pages_.current();
    int last_page = first_page;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const pugi::xml_node cell = cells[i];
        const pugi::xml_node properties = child(cell, "tcPr");
        WordFormat format = format_of(i == 0, i + 1 == cells.size());
        format.read(properties);
        if (i > 0 &&
            is_crossed_out(properties)) { // a table's corner has such a line as a matter of course
            format.strike = true;
        }
        int columns = grid_columns(child(properties, "gridSpan"), 1);
        while (i + 1 < cells.size() &&
               continues_merge(child(child(cells[i + 1], "tcPr"), "hMerge"))) {
            columns += grid_columns(child(child(cells[++i], "tcPr"), "gridSpan"), 1);
        }
        const pugi::xml_node merge = child(properties, "vMerge");
        const bool is_shown =
            flow_.begin_cell_at(column, columns,
                                merge.empty()            ? TableFlow::Merge::none
                                : continues_merge(merge) ? TableFlow::Merge::rest
                                                         : TableFlow::Merge::first);
        format.buried = format.buried || is_hidden || !is_shown;
        column += columns;
        runs_on_ = false;
        pages_.return_to(first_page);
        if (!is_gone && !is_removed(properties)) {
            read_block(cell, format);
        }
        last_page = std::max(last_page, pages_.current());
    }
    pages_.return_to(last_page);
    flow_.end_cell();
    flow_.end_merges(column);
}

void WordBody::add_note(pugi::xml_node note) {
    if (const std::size_t number = runs_.number_of_note(note); number > 0) {
        pages_.return_to(0); // a note's page is not known
        flow_.break_line();
        next_line();
        flow_.append("*" + std::to_string(number) + " ", {});
        read_block(note, styles_.defaults());
    }
}

Grid WordBody::finish() {
    if (runs_.is_within_instruction()) {
        flow_.grid().warn(0, Phrase("formats.docx.open_field"));
    }
    Grid grid = flow_.finish();
    pages_.settle(grid.rows);
    return grid;
}

} // namespace kijun
