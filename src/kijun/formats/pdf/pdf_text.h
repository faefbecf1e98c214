// Makes text of positioned glyphs. A PDF has no lines, spaces or superscripts, only places, and a
// line that merely ran out of room looks much like one that was ended.
#pragma once

#include "kijun/formats/pdf/pdf_marks.h"

#include <string>
#include <vector>

namespace kijun {

struct TextLine {
    std::string text;
    float left = 0;
    float right = 0;
    float baseline = 0;
    float size = 0;
    /// The room that its first character, and its first unbreakable word, need.
    float first_glyph_width = 0;
    float first_word_width = 0;
    bool starts_with_space = false;
    bool ends_with_space = false;
};

/// As valid UTF-8, whatever the font claims.
void append_glyph(std::string& text, const PdfGlyph& glyph);

/// From top to bottom, with raised marks in their place and without furigana.
std::vector<TextLine> read_lines(const std::vector<PdfGlyph>& glyphs);

/// As read_lines, but vertical or turned writing comes as one line.
std::vector<TextLine> read_cell_lines(std::vector<PdfGlyph> glyphs);

/// Whether `next` begins only because there was no more room for it after `line` in the cell.
bool is_wrapped(const TextLine& line, const TextLine& next, const PdfBox& cell);

/// Wrapped lines are joined, and the others keep their line break.
std::string join_lines(const std::vector<TextLine>& lines, const PdfBox& cell);

} // namespace kijun
