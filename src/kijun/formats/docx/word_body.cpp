#include "kijun/formats/docx/word_body.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/docx/word_content.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <iterator>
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

bool is_drawn_line(pugi::xml_node node) {
    const std::string_view shape = node.attribute("prst").value();
    return local_name(node) == "line" || shape == "line" || shape == "straightConnector1";
}

/// Those of a table within the cell are that table's.
bool has_drawn_line(pugi::xml_node cell) {
    return !cell.find_child([](pugi::xml_node block) {
                    return local_name(block) != "tbl" && !block.find_node(is_drawn_line).empty();
                })
                .empty();
}

} // namespace

WordBody::WordBody(const std::string& name, WordStyles& styles, WordLists& lists,
                   const WordRuns::NumberText& number_text)
    : styles_(styles), lists_(lists), flow_(name, split_at_tab_stops),
      runs_(styles, flow_, pages_, number_text) {}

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
        pages_.end_section(line_, setting(child(block, "type")) == "continuous",
                           attribute(child(block, "pgNumType"), "start").as_int(-1));
    } else if (name == "altChunk") {
        flow_.grid().warn(line_, Phrase("formats.docx.embedded"));
        flow_.append(flow_.in_table() ? "[document]" : "", {}); // it must not pass for a blank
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
        runs_.set_label(lists_.next_label(*format.list, format.list_level.value_or(0)), end.look());
    }
    const std::size_t length = flow_.line_size();
    for (const pugi::xml_node node : paragraph) {
        runs_.read_inline(node, format);
    }
    runs_.end_line();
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
    const unsigned long bits =
        std::strtoul(attribute(choices, "val").as_string("4A0"), nullptr, 16);
    const auto uses = [&](std::string_view flag, unsigned bit) {
        return attribute(choices, flag).as_bool((bits & bit) != 0);
    };
    const bool has_head = uses("firstRow", 0x20);
    const bool has_foot = uses("lastRow", 0x40);
    const bool marks_first = uses("firstColumn", 0x80);
    const bool marks_last = uses("lastColumn", 0x100);
    const bool has_row_bands = !uses("noHBand", 0x200);
    const bool has_column_bands = !uses("noVBand", 0x400);
    WordFormat whole = around;
    whole.overlay(styles_.named(style));
    whole.read(properties);
    std::vector<pugi::xml_node> rows;
    gather_named(table, "tr", rows);

    flow_.begin_table();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        next_line();
        flow_.begin_row();
        const bool is_head = i == 0 && has_head;
        const bool is_foot = i + 1 == rows.size() && has_foot;
        const int row_band =
            (static_cast<int>(i) - (has_head ? 1 : 0)) / whole.band_rows.value_or(1);
        WordFormat in_row = whole;
        in_row.read(child(rows[i], "tblPrEx"));
        read_cells(rows[i], [&](int column, bool is_last) {
            const bool is_left = column == 0 && marks_first;
            const bool is_right = is_last && marks_last;
            const int band = (column - (marks_first ? 1 : 0)) / whole.band_columns.value_or(1);
            const std::pair<std::string_view, bool> regions[] = {
                {band % 2 == 0 ? "band1Vert" : "band2Vert",
                 has_column_bands && !is_left && !is_right},
                {row_band % 2 == 0 ? "band1Horz" : "band2Horz",
                 has_row_bands && !is_head && !is_foot},
                {"firstCol", is_left},
                {"lastCol", is_right},
                {"firstRow", is_head},
                {"lastRow", is_foot},
                {"nwCell", is_head && is_left},
                {"neCell", is_head && is_right},
                {"swCell", is_foot && is_left},
                {"seCell", is_foot && is_right}};
            WordFormat format = in_row;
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
                          const std::function<WordFormat(int, bool)>& format_of) {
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
        WordFormat format = format_of(static_cast<int>(i), i + 1 == cells.size());
        format.read(properties);
        format.is_drawn_over = !is_gone && has_drawn_line(cell);
        if (format.is_drawn_over) {
            flow_.warn(Phrase("formats.drawn_shape"));
        }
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
    if (const auto [number, anchor] = runs_.note_of(note); number > 0) {
        pages_.return_to(0); // a note's page is not known
        flow_.break_line();
        next_line();
        anchors_[line_] = anchor;
        flow_.append("*" + std::to_string(number) + " ", {});
        read_block(note, styles_.defaults());
    }
}

Grid WordBody::finish() {
    if (runs_.is_within_instruction()) {
        throw InputError(
            {flow_.grid().name()},
            Phrase("formats.docx.damaged", {{"cause", Phrase("formats.docx.open_field")}}));
    }
    Grid grid = flow_.finish();
    pages_.settle(grid.rows);
    for (Row& row : grid.rows) {
        if (const auto after = anchors_.upper_bound(row.line); after != anchors_.begin()) {
            row.story = Story::note;
            row.anchor = std::prev(after)->second;
        }
    }
    return grid;
}

} // namespace kijun
