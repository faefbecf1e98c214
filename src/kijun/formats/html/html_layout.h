// Makes rows of a page's tags and text, in the way that a browser would show them. A table that
// holds another is taken for the page's layout, and its cells for plain lines.
#pragma once

#include "kijun/formats/cell_text.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/merged_rows.h"

#include <string_view>

namespace kijun {

struct HtmlTag {
    std::string_view name;
    int line = 0;
    std::string_view rowspan;
    std::string_view colspan;
    std::string_view style;
    /// A picture that does not say what it shows must not pass for a blank.
    std::string_view alt = "[picture]";
};

class HtmlLayout {
public:
    /// `keeps_lines` is for text with tables in it, whose own line ends count.
    HtmlLayout(const std::string& name, bool keeps_lines);

    void open(const HtmlTag& tag);
    /// Once for each open, innermost first.
    void close(std::string_view tag);
    /// `line` is where the text ends.
    void add_text(std::string_view text, int line);
    Grid finish();

private:
    /// What an element passes on to those inside it.
    struct Style {
        bool hidden = false;
        bool raised = false;
        bool struck = false;
        bool preformatted = false;
    };

    struct Table {
        MergedRows merged;
        int row = 0;
        int line = 0;
        int column = 0;
        int rowspan = 1;
        int colspan = 1;
        bool in_row = false;
        bool in_cell = false;
        bool cell_is_layout = false;
        CellText cell;
        /// Held back while the table is small enough to be a part of the cell around it.
        std::vector<Row> held;
        bool is_holding = false;
    };

    CellText& current_text();
    void append(std::string_view text);
    void break_line();
    void end_free_line();
    void begin_cell(const HtmlTag& tag);
    void end_cell();
    void end_row();
    void end_table();
    void add_row(int line, std::vector<std::string> cells);
    void release_held_rows();

    GridBuilder grid_;
    bool keeps_lines_;
    std::vector<Style> styles_{Style()};
    std::vector<Table> tables_;
    CellText free_text_;
    int line_ = 1;
    int free_line_ = 1;
    bool follows_space_ = true;
};

} // namespace kijun
