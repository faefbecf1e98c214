// Says to a TableFlow what the inside of a Word paragraph shows: its runs, fields and drawings.
#pragma once

#include "kijun/formats/docx/word_pages.h"
#include "kijun/formats/docx/word_styles.h"
#include "kijun/formats/table_flow.h"

#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace kijun {

class WordRuns {
public:
    struct TextBox {
        pugi::xml_node content;
        bool is_hidden = false;
    };

    struct Note {
        std::size_t number = 0;
        /// The line that refers to it.
        int line = 0;
    };

    using NumberText = std::function<std::size_t(pugi::xml_node)>;

    WordRuns(WordStyles& styles, TableFlow& flow, WordPages& pages, NumberText number_text)
        : styles_(styles), flow_(flow), pages_(pages), number_text_(std::move(number_text)) {}

    /// A child of a paragraph.
    void read_inline(pugi::xml_node node, const WordFormat& around);
    /// The paragraph's automatic number, which is written with its first text.
    void set_label(std::string text, Look look);
    /// Passes on the line that has been read. It waits until then, because whether a run is raised
    /// shows only beside the next.
    void end_line();
    /// Those met since the last call, which are to be read after their paragraph.
    std::vector<TextBox> take_boxes() { return std::exchange(boxes_, {}); }

    /// Its number is 0 where the text has not referred to this footnote or endnote.
    Note note_of(pugi::xml_node note) const;
    bool is_within_instruction() const;

private:
    struct Field {
        std::string instruction;
        std::string choice;
        bool has_result = false;
        bool shows_text = false;
    };

    struct Piece {
        std::string text;
        Look look;
        TextOrigins origins;
        int page = 0;
        int position = 0;
        bool is_superscript = false;
    };

    void mark_raised();
    void read_run(pugi::xml_node run, const WordFormat& around);
    void read_run_part(pugi::xml_node part, const WordFormat& format);
    void read_field_mark(pugi::xml_node mark, const WordFormat& format);
    void read_drawing(pugi::xml_node node, const WordFormat& format);
    /// False where the text is a part of a field's instruction, or there is none.
    bool write(std::string_view text, const WordFormat& format, TextOrigins origins = {});

    WordStyles& styles_;
    TableFlow& flow_;
    WordPages& pages_;
    NumberText number_text_;
    std::vector<Piece> pieces_;
    /// The line has a number that a drawn line may strike out.
    bool is_in_doubt_ = false;
    std::string label_;
    Look label_look_;
    std::vector<Field> fields_;
    std::vector<TextBox> boxes_;
    /// By their kind and id.
    std::map<std::string, Note> notes_;
};

} // namespace kijun
