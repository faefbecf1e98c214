// Says to a TableFlow what the inside of a Word paragraph shows: its runs, fields and drawings.
#pragma once

#include "kijun/formats/docx/word_pages.h"
#include "kijun/formats/docx/word_styles.h"
#include "kijun/formats/table_flow.h"

#include <map>
#include <utility>

namespace kijun {

class WordRuns {
public:
    struct TextBox {
        pugi::xml_node content;
        bool is_hidden = false;
    };

    WordRuns(WordStyles& styles, TableFlow& flow, WordPages& pages)
        : styles_(styles), flow_(flow), pages_(pages) {}

    /// A child of a paragraph.
    void read_inline(pugi::xml_node node, const WordFormat& around);
    /// The paragraph's automatic number, which is written with its first text.
    void set_label(std::string text, Look look);
    void write_label();
    /// Those met since the last call, which are to be read after their paragraph.
    std::vector<TextBox> take_boxes() { return std::exchange(boxes_, {}); }

    /// 0 for a footnote or an endnote to which the text has not referred.
    std::size_t number_of_note(pugi::xml_node note) const;
    bool is_within_instruction() const;

private:
    struct Field {
        std::string instruction;
        std::string choice;
        bool has_result = false;
        bool shows_text = false;
    };

    void read_run(pugi::xml_node run, const WordFormat& around);
    void read_run_part(pugi::xml_node part, const WordFormat& format);
    void read_field_mark(pugi::xml_node mark, const WordFormat& format);
    void read_drawing(pugi::xml_node node, const WordFormat& format);
    void write(std::string_view text, const WordFormat& format);

    WordStyles& styles_;
    TableFlow& flow_;
    WordPages& pages_;
    std::string label_;
    Look label_look_;
    std::vector<Field> fields_;
    std::vector<TextBox> boxes_;
    /// The number of each note, by its kind and id.
    std::map<std::string, std::size_t> notes_;
};

} // namespace kijun
