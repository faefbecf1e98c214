// Gathers a cell's text from runs, line breaks and raised marks. Every format uses it, so that a
// footnote mark comes out the same from each and never joins a number.
#pragma once

#include "kijun/formats/look.h"
#include "kijun/formats/text_origin.h"

#include <string>
#include <string_view>

namespace kijun {

class CellText {
public:
    void append(std::string_view text);
    /// Leaves hidden text out. Struck text is kept between `~~`, so that it is reported and never
    /// read as a value.
    void append(std::string_view text, Look look, const TextOrigins& origins = {});
    void break_line();
    /// Whether what is appended from now on stands above the line.
    void set_raised(bool raised);

    std::size_t size() const { return text_.size() + raised_text_.size(); }
    bool is_at_line_start() const { return raised_text_.empty() && text_.ends_with('\n'); }
    /// The text without white space at its ends. The object is empty afterwards.
    std::string take();
    std::string take(TextOrigins& origins);

private:
    void note_origins(std::size_t at, const TextOrigins& origins);
    void finish_raised();

    std::string text_;
    TextOrigins origins_;
    std::string raised_text_;
    bool raised_ = false;
    bool follows_mark_ = false;
    /// Where the last struck text ends, so that more of it can go between the same signs.
    std::size_t struck_end_ = 0;
};

} // namespace kijun
