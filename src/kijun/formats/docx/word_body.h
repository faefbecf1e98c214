// Walks the paragraphs and tables of a Word document, and says to a TableFlow what they show.
#pragma once

#include "kijun/formats/docx/word_lists.h"
#include "kijun/formats/docx/word_runs.h"

#include <functional>
#include <map>

namespace kijun {

class WordBody {
public:
    WordBody(const std::string& name, WordStyles& styles, WordLists& lists,
             const WordRuns::NumberText& number_text);

    /// A paragraph, a table, or something that wraps them.
    void add_block(pugi::xml_node block) { read_block(block, styles_.defaults()); }
    /// Adds a footnote or an endnote, if the text has referred to it.
    void add_note(pugi::xml_node note);
    Grid finish();

private:
    void read_block(pugi::xml_node block, const WordFormat& around);
    void read_paragraph(pugi::xml_node paragraph, const WordFormat& around);
    void read_table(pugi::xml_node table, const WordFormat& around);
    void read_cells(pugi::xml_node row, const std::function<WordFormat(int, bool)>& format_of);
    void next_line();

    WordStyles& styles_;
    WordLists& lists_;
    TableFlow flow_;
    WordPages pages_;
    WordRuns runs_;
    /// The line that refers to each note, by the note's first line.
    std::map<int, int> anchors_;
    int line_ = 0;
    /// The last paragraph's end was deleted or hidden, so the next one goes on from it.
    bool runs_on_ = false;
};

} // namespace kijun
