// What the program kijun-pdf tells kijun about a PDF: the characters and ruling lines of each page.
// Lengths are in points, y runs down, and the page is turned so that most of its text is upright.
//
// For each file, kijun sends its size and its bytes. It gets the number of pages, the pages, and
// then 1 if the program is fit to read another file. Those numbers have 32 bits. A file that cannot
// be read ends the program, with a PdfStatus.
#pragma once

#include <cstdint>
#include <vector>

namespace kijun {

struct PdfBox {
    float left = 0;
    float top = 0;
    float right = 0;
    float bottom = 0;

    float width() const { return right - left; }
    float height() const { return bottom - top; }
    bool holds(float x, float y) const {
        return x >= left && x <= right && y >= top && y <= bottom;
    }
};

enum class PdfLook : std::int32_t {
    shown,
    struck,
    /// Cut off by the edge of its cell or of the page.
    clipped,
    /// Invisible, of the colour of its ground, covered, or off the page.
    hidden
};

struct PdfGlyph {
    char32_t code = 0;
    /// Where it begins on its baseline.
    float x = 0;
    float y = 0;
    float width = 0;
    float size = 0;
    /// The point that decides its cell: its middle, or, where it is clipped away, a point within
    /// the area to which it is clipped.
    float anchor_x = 0;
    float anchor_y = 0;
    /// Quarter turns from upright.
    std::int32_t turns = 0;
    PdfLook look = PdfLook::shown;
};

/// The exit status of kijun-pdf, and why a page was not read.
enum class PdfStatus : std::int32_t {
    done = 0,
    damaged = 10,
    encrypted,
    lacks_cmaps,
    too_many_pages,
    too_many_marks,
    out_of_memory,
    too_many_rulings,
    out_of_time
};

/// On the wire, each page is this, then its glyphs in the order drawn, then its rulings.
struct PdfPageHead {
    std::uint32_t glyphs = 0;
    std::uint32_t rulings = 0;
    std::uint32_t pictures = 0;
    PdfStatus status = PdfStatus::done;
};

struct PdfPage {
    std::vector<PdfGlyph> glyphs;
    /// Each has no width or no height.
    std::vector<PdfBox> rulings;
    std::uint32_t pictures = 0;
    PdfStatus status = PdfStatus::done;
};

} // namespace kijun
