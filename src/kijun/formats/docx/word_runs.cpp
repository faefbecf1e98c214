#include "kijun/formats/docx/word_runs.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/docx/word_content.h"
#include "kijun/formats/docx/word_symbols.h"
#include "kijun/formats/doubt.h"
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

WordRuns::Note WordRuns::note_of(pugi::xml_node note) const {
    const auto found = notes_.find(note_key(local_name(note), note));
    return found == notes_.end() ? Note() : found->second;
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
        const std::string_view text = part.text().get();
        write(text, format, {{0, text.size(), number_text_(part), 0}});
    } else if (name == "tab" || name == "ptab") {
        write(flow_.in_table() ? " " : "\t", format);
    } else if (name == "noBreakHyphen") {
        write("-", format);
    } else if (name == "sym") {
        const auto code = std::strtoul(attribute(part, "char").value(), nullptr, 16);
        write(word_symbol(attribute(part, "font").value(), static_cast<unsigned>(code)), format);
    } else if ((name == "br" || name == "cr") && !format.vanish.value_or(false)) {
        end_line();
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
        const Note next{notes_.size() + 1, flow_.current_line()};
        const Note note = notes_.try_emplace(note_key(name, part), next).first->second;
        if (write(std::to_string(note.number), format)) {
            pieces_.back().look.raised = true;
        }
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
    } else if (name == "OLEObject" || name == "relIds") { // the latter is SmartArt
        flow_.warn(Phrase("formats.docx.embedded"));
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

void WordRuns::mark_raised() {
    constexpr std::size_t longest_mark = 6;
    constexpr int least_rise = 4;
    constexpr int superscript_rise = 7;
    /// Pieces in a row at one height.
    struct Stretch {
        std::vector<Piece*> pieces;
        std::size_t size = 0;

        int position() const { return pieces.front()->position; }
        bool is_superscript() const { return pieces.front()->is_superscript; }
        /// A short piece below the line is an index, and what stands beside it is not raised.
        int height() const {
            return (size > longest_mark ? position() : std::max(position(), 0)) +
                   (is_superscript() ? superscript_rise : 0);
        }
    };
    if (std::ranges::none_of(pieces_, [](const Piece& piece) {
            return piece.position != 0 || piece.is_superscript;
        })) {
        return;
    }
    std::vector<Stretch> stretches;
    for (Piece& piece : pieces_) {
        if (piece.look.hidden || piece.look.raised || normalize(piece.text).empty()) {
            continue;
        }
        if (stretches.empty() || stretches.back().position() != piece.position ||
            stretches.back().is_superscript() != piece.is_superscript) {
            stretches.emplace_back();
        }
        stretches.back().pieces.push_back(&piece);
        stretches.back().size += piece.text.size();
    }
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        const Stretch& stretch = stretches[i];
        const bool is_short = stretch.size <= longest_mark;
        const auto rises_over = [&](std::size_t other) {
            return other < stretches.size() &&
                   stretch.height() - stretches[other].height() >= least_rise;
        };
        // A mark on a line of its own has the cell's earlier lines for its neighbours.
        const bool is_raised =
            stretches.size() == 1
                ? is_short && stretch.height() >= least_rise && flow_.line_size() > 0
                : (is_short || stretch.is_superscript()) &&
                      ((i > 0 && rises_over(i - 1)) || rises_over(i + 1));
        for (Piece* piece : stretch.pieces) {
            piece->look.raised = is_raised;
        }
    }
}

void WordRuns::end_line() {
    mark_raised();
    // A saved page break stands between a paragraph's number and its first text.
    flow_.move_to(flow_.current_line(), pieces_.empty() ? pages_.current() : pieces_.front().page);
    if (!label_.empty()) {
        flow_.append(std::exchange(label_, {}), label_look_);
    }
    for (Piece& piece : pieces_) {
        flow_.move_to(flow_.current_line(), piece.page);
        flow_.append(piece.text, piece.look, piece.origins);
    }
    pieces_.clear();
    if (std::exchange(is_in_doubt_, false)) {
        flow_.append(doubt_mark, {});
    }
}

bool WordRuns::write(std::string_view text, const WordFormat& format, TextOrigins origins) {
    if (text.empty()) {
        return false;
    }
    // What stands within a field's instruction, such as another field's result, is not shown.
    for (Field& field : fields_) {
        if (!field.has_result) {
            limits::cell_bytes.check(field.instruction.append(text).size(), flow_.grid().name(),
                                     flow_.current_line());
            return false;
        }
        field.shows_text = true;
    }
    pages_.note_text();
    is_in_doubt_ = is_in_doubt_ || (format.is_drawn_over && with_doubt_marks(text) != text);
    pieces_.push_back({std::string(text), format.look(), std::move(origins), pages_.current(),
                       format.position.value_or(0), format.superscript.value_or(false)});
    return true;
}

} // namespace kijun
