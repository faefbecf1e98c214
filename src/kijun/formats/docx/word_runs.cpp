#include "kijun/formats/docx/word_runs.h"

#include "kijun/formats/docx/word_content.h"
#include "kijun/formats/docx/word_symbols.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <cstdlib>

namespace kijun {
namespace {

std::string note_key(std::string_view kind, pugi::xml_node node) {
    return std::string(kind.substr(0, 3)) + attribute(node, "id").value();
}

} // namespace

void WordRuns::set_label(std::string text, Look look) {
    label_ = std::move(text);
    label_look_ = look;
}

std::size_t WordRuns::number_of_note(pugi::xml_node note) const {
    const auto found = notes_.find(note_key(local_name(note), note));
    return found == notes_.end() ? 0 : found->second;
}

bool WordRuns::is_within_instruction() const {
    return std::ranges::any_of(fields_, [](const Field& field) { return !field.has_result; });
}

void WordRuns::read_inline(pugi::xml_node node, const WordFormat& around) {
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

void WordRuns::read_run(pugi::xml_node run, const WordFormat& around) {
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

void WordRuns::read_run_part(pugi::xml_node part, const WordFormat& format) {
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

void WordRuns::read_field_mark(pugi::xml_node mark, const WordFormat& format) {
    const std::string_view kind = attribute(mark, "fldCharType").value();
    if (kind == "begin") {
        limits::markup_depth.check(fields_.size(), flow_.grid().name(), flow_.current_line());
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

void WordRuns::read_drawing(pugi::xml_node node, const WordFormat& format) {
    const std::string_view name = local_name(node);
    if (name == "txbxContent") {
        boxes_.push_back({node, format.vanish.value_or(false) || format.buried});
    } else if (name == "OLEObject") {
        flow_.warn(Phrase("formats.docx.embedded"));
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
void WordRuns::write_label() {
    flow_.move_to(flow_.current_line(), pages_.current());
    if (!label_.empty()) {
        flow_.append(std::exchange(label_, {}), label_look_);
    }
}

void WordRuns::write(std::string_view text, const WordFormat& format) {
    if (text.empty()) {
        return;
    }
    // What stands within a field's instruction, such as another field's result, is not shown.
    for (Field& field : fields_) {
        if (!field.has_result) {
            limits::cell_bytes.check(field.instruction.append(text).size(), flow_.grid().name(),
                                     flow_.current_line());
            return;
        }
        field.shows_text = true;
    }
    constexpr std::size_t longest_mark = 6;
    pages_.note_text();
    write_label();
    flow_.append(text, format.look(text.size() <= longest_mark));
}

} // namespace kijun
