// Makes rows of a page's tags and text, in the way that a browser would show them.
#pragma once

#include "kijun/formats/html/html_styles.h"
#include "kijun/formats/table_flow.h"

#include <string_view>

namespace kijun {

class HtmlLayout {
public:
    /// `keeps_lines` is for text with tables in it, whose own line ends count.
    HtmlLayout(std::string_view page, const std::string& name, bool keeps_lines);
    HtmlLayout(const HtmlLayout&) = delete;
    HtmlLayout& operator=(const HtmlLayout&) = delete;

    void open(const HtmlElement& tag, int line);
    /// Once for each open, innermost first.
    void close(std::string_view tag);
    /// `line` is where the text ends.
    void add_text(std::string_view text, int line);
    Grid finish() { return flow_.finish(); }

private:
    void open_in_table(const HtmlElement& tag);
    std::vector<std::string> split_line(std::string_view text);
    void append(std::string_view text);
    void break_line();

    HtmlStyles styles_;
    TableFlow flow_;
    bool keeps_lines_;
    /// For each open table, whether each of its `<col>`s is hidden.
    std::vector<std::vector<bool>> hidden_columns_;
    int line_ = 1;
    int doubted_line_ = 0;
    bool follows_space_ = true;
};

} // namespace kijun
