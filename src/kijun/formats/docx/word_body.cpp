#include "kijun/formats/docx/word_body.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/docx/word_symbols.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/office/xml.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

namespace kijun {
namespace {

/// What a tracked change takes away.
bool is_removal(std::string_view name) {
    return name == "del" || name == "moveFrom" || name == "cellDel";
}

bool is_removed(pugi::xml_node properties) {
    return !properties.find_child([](pugi::xml_node node) { return is_removal(local_name(node)); })
                .empty();
}

/// The content of a control, a link, an insertion or the like. Null for what shows nothing.
pugi::xml_node wrapped_content(pugi::xml_node node, std::string_view name) {
    if (name == "AlternateContent") {
        // The fallback says the same again for older programs; but only it has an emoji as text.
        const pugi::xml_node choice = child(node, "Choice");
        return choice.empty() || std::string_view(attribute(choice, "Requires").value()) == "w16se"
                   ? child(node, "Fallback")
                   : choice;
    }
    return is_removal(name) || name.ends_with("Pr") || name == "rt" ? pugi::xml_node() : node;
}

/// The rows of a table or the cells of a row, also those within a content control.
void gather_named(pugi::xml_node parent, std::string_view wanted,
                  std::vector<pugi::xml_node>& found) {
    for (const pugi::xml_node node : parent) {
        if (const std::string_view name = local_name(node); name == wanted) {
            found.push_back(node);
        } else {
            gather_named(wrapped_content(node, name), wanted, found);
        }
    }
}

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

std::string note_key(std::string_view kind, pugi::xml_node node) {
    return std::string(kind.substr(0, 3)) + attribute(node, "id").value();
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
        label_ = lists_.next_label(*format.list, format.list_level.value_or(0));
        label_look_ = end.look(false);
    }
    const std::size_t length = flow_.line_size();
    for (const pugi::xml_node node : paragraph) {
        read_inline(node, format);
    }
    write_label();
    runs_on_ = !has_end && (runs_on_ || flow_.line_size() > length);
    if (has_end) {
        flow_.break_line();
    }
    for (const TextBox& box : std::exchange(boxes_, {})) {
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
    const std::string_view style = setting(child(properties, "tblStyle"));
    const pugi::xml_node choices = child(properties, "tblLook");
    const unsigned long bits = std::strtoul(attribute(choices, "val").as_string("A0"), nullptr, 16);
    const auto uses = [&](std::string_view flag, unsigned bit) {
        return attribute(choices, flag).as_bool((bits & bit) != 0);
    };
    const bool has_head = uses("firstRow", 0x20);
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
                {(i % 2 == 0) == has_head ? "band2Horz" : "band1Horz", !uses("noHBand", 0x200)},
                {"firstCol", is_first && uses("firstColumn", 0x80)},
                {"lastCol", is_last && uses("lastColumn", 0x100)},
                {"firstRow", i == 0 && has_head},
                {"lastRow", i + 1 == rows.size() && uses("lastRow", 0x40)}};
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

void WordBody::read_inline(pugi::xml_node node, const WordFormat& around) {
    const std::string_view name = local_name(node);
    if (name == "r") {
        read_run(node, around);
    } else if (name == "fldSimple" && node.first_child().empty()) {
        write(word_field_text(attribute(node, "instr").value()), around);
    } else if (name == "sup") { // of an equation, as is a denominator
        WordFormat raised = around;
        raised.superscript = true;
        for (const pugi::xml_node inner : node) {
            read_inline(inner, raised);
        }
    } else {
        write(name == "den" ? "/" : "", around);
        for (const pugi::xml_node inner : wrapped_content(node, name)) {
            read_inline(inner, around);
        }
    }
}

void WordBody::read_run(pugi::xml_node run, const WordFormat& around) {
    WordFormat format = around;
    for (const pugi::xml_node part : run) {
        if (local_name(part) == "rPr") {
            format.overlay(styles_.named(setting(child(part, "rStyle"))));
            format.read(part);
        } else {
            read_run_part(part, format);
        }
    }
}

void WordBody::read_run_part(pugi::xml_node part, const WordFormat& format) {
    const std::string_view name = local_name(part);
    if (name == "t") {
        write(part.text().get(), format);
    } else if (name == "tab" || name == "ptab") {
        write(flow_.in_table() ? " " : "\t", format);
    } else if (name == "noBreakHyphen") {
        write("-", format);
    } else if (name == "sym") {
        const auto code = std::strtoul(attribute(part, "char").value(), nullptr, 16);
        write(word_symbol(attribute(part, "font").value(), static_cast<unsigned>(code)), format);
    } else if ((name == "br" || name == "cr") && !format.vanish.value_or(false)) {
        flow_.break_line();
        if (std::string_view(attribute(part, "type").value()) == "page" && !flow_.in_table()) {
            pages_.force_break();
        }
    } else if (name == "lastRenderedPageBreak") {
        pages_.note_saved_break();
    } else if (name == "fldChar") {
        read_field_mark(part, format);
    } else if (name == "instrText" && !fields_.empty()) {
        fields_.back().instruction += part.text().get();
    } else if (name == "ruby") {
        read_inline(child(part, "rubyBase"), format);
    } else if ((name == "footnoteReference" || name == "endnoteReference") &&
               !attribute(part, "customMarkFollows").as_bool()) {
        WordFormat mark = format;
        mark.superscript = true;
        const auto note = notes_.try_emplace(note_key(name, part), notes_.size() + 1).first;
        write(std::to_string(note->second), mark);
    } else if (name == "AlternateContent") {
        for (const pugi::xml_node inner : wrapped_content(part, name)) {
            read_run_part(inner, format);
        }
    } else if (name == "drawing" || name == "pict" || name == "object") {
        read_drawing(part, format);
    }
}

void WordBody::read_field_mark(pugi::xml_node mark, const WordFormat& format) {
    const std::string_view kind = attribute(mark, "fldCharType").value();
    if (kind == "begin") {
        limits::markup_depth.check(fields_.size(), flow_.grid().name(), line_);
        // A drop-down list has no result but the number of its chosen entry.
        const pugi::xml_node list = child(child(mark, "ffData"), "ddList");
        std::vector<pugi::xml_node> entries;
        gather_named(list, "listEntry", entries);
        const std::size_t chosen = attribute(child(list, "result"), "val").as_uint();
        fields_.push_back(
            {.choice = std::string(chosen < entries.size() ? setting(entries[chosen]) : "")});
    } else if (kind == "separate" && !fields_.empty()) {
        fields_.back().has_result = true;
    } else if (kind == "end" && !fields_.empty()) {
        const Field field = std::move(fields_.back());
        fields_.pop_back();
        if (!field.shows_text) {
            write(field.choice + word_field_text(field.instruction), format);
        }
    }
}

void WordBody::read_drawing(pugi::xml_node node, const WordFormat& format) {
    const std::string_view name = local_name(node);
    if (name == "txbxContent") {
        boxes_.push_back({node, format.vanish.value_or(false) || format.buried});
    } else if (name == "OLEObject") {
        flow_.grid().warn(line_, Phrase("formats.docx.embedded"));
    } else if (const std::string_view shape = attribute(node, "prst").as_string();
               name == "line" || shape == "line" || shape == "straightConnector1") {
        if (flow_.in_table()) {
            flow_.warn(Phrase("formats.drawn_shape"));
        }
    } else if (name == "blip" || name == "imagedata") {
        write(flow_.in_table() ? "[picture]" : "", format); // it must not pass for a blank
    } else {
        WordFormat inside = format;
        inside.buried = format.buried || attribute(child(node, "docPr"), "hidden").as_bool() ||
                        contains(attribute(node, "style").value(), "visibility:hidden");
        for (const pugi::xml_node inner : wrapped_content(node, name)) {
            read_drawing(inner, inside);
        }
    }
}

/// Not before the paragraph's first text, since a saved page break stands between the two.
void WordBody::write_label() {
    flow_.move_to(line_, pages_.current());
    if (!label_.empty()) {
        flow_.append(std::exchange(label_, {}), label_look_);
    }
}

void WordBody::write(std::string_view text, const WordFormat& format) {
    if (text.empty()) {
        return;
    }
    // What stands within a field's instruction, such as another field's result, is not shown.
    for (Field& field : fields_) {
        if (!field.has_result) {
            limits::cell_bytes.check(field.instruction.append(text).size(), flow_.grid().name(),
                                     line_);
            return;
        }
        field.shows_text = true;
    }
    constexpr std::size_t longest_mark = 6;
    pages_.note_text();
    write_label();
    flow_.append(text, format.look(text.size() <= longest_mark));
}

void WordBody::add_note(pugi::xml_node note) {
    if (const auto found = notes_.find(note_key(local_name(note), note)); found != notes_.end()) {
        pages_.return_to(0); // a note's page is not known
        flow_.break_line();
        next_line();
        flow_.append("*" + std::to_string(found->second) + " ", {});
        read_block(note, styles_.defaults());
    }
}

Grid WordBody::finish() {
    if (std::ranges::any_of(fields_, [](const Field& field) { return !field.has_result; })) {
        flow_.grid().warn(0, Phrase("formats.docx.open_field"));
    }
    Grid grid = flow_.finish();
    pages_.settle(grid.rows);
    return grid;
}

} // namespace kijun
