// Walks the paragraphs, runs and tables of a Word document, and says to a TableFlow what they show.
#pragma once

#include "kijun/formats/docx/word_lists.h"
#include "kijun/formats/docx/word_pages.h"
#include "kijun/formats/docx/word_styles.h"
#include "kijun/formats/table_flow.h"

#include <map>

namespace kijun {

class WordBody {
public:
    WordBody(const std::string& name, WordStyles& styles, WordLists& lists);

    /// A paragraph, a table, or something that wraps them.
    void add_block(pugi::xml_node block) { read_block(block, styles_.defaults()); }
    /// Adds a footnote or an endnote, if the text has referred to it.
    void add_note(pugi::xml_node note);
    Grid finish();

private:
    struct Field {
        std::string instruction;
        std::string choice;
        bool has_result = false;
        bool shows_text = false;
    };

    /// A text box, which is read after the paragraph to which it is anchored.
    struct TextBox {
        pugi::xml_node content;
        bool is_hidden = false;
    };

    void read_block(pugi::xml_node block, const WordFormat& around);
    void read_paragraph(pugi::xml_node paragraph, const WordFormat& around);
    void read_table(pugi::xml_node table, const WordFormat& around);
    void read_cells(pugi::xml_node row, const std::function<WordFormat(bool, bool)>& format_of);
    void read_inline(pugi::xml_node node, const WordFormat& around);
    void read_run(pugi::xml_node run, const WordFormat& around);
    void read_run_part(pugi::xml_node part, const WordFormat& format);
    void read_field_mark(pugi::xml_node mark, const WordFormat& format);
    void read_drawing(pugi::xml_node node, const WordFormat& format);
    void write(std::string_view text, const WordFormat& format);
    void write_label();
    void next_line();

    WordStyles& styles_;
    WordLists& lists_;
    TableFlow flow_;
    WordPages pages_;
    int line_ = 0;
    /// The last paragraph's end was deleted or hidden, so the next one goes on from it.
    bool runs_on_ = false;
    std::string label_;
    Look label_look_;
    std::vector<Field> fields_;
    std::vector<TextBox> boxes_;
    /// The number of each note, by its kind and id.
    std::map<std::string, std::size_t> notes_;
};

} // namespace kijun
