// Works out what the eye makes of each character on a page, from everything that is painted under
// it, over it and through it. It knows nothing of poppler.
#pragma once

#include "kijun/formats/look.h"
#include "kijun/formats/pdf/pdf_marks.h"

#include <vector>

namespace kijun {

struct PagePoint {
    float x = 0;
    float y = 0;
};

struct Painting {
    /// One for each glyph of the page.
    struct Ink {
        Colour colour;
        bool is_vertical = false;
    };

    struct Area {
        PdfBox box;
        /// Nothing for a picture, a pattern, or paint that lets through what is under it.
        Colour colour;
        /// Nothing under it can be seen.
        bool is_opaque = false;
        /// Closed outlines; none where the area is its box.
        std::vector<std::vector<PagePoint>> outlines;
        bool is_even_odd = false;
        std::size_t glyphs_before = 0;

        bool holds(float x, float y) const;
    };

    struct Line {
        PagePoint from;
        PagePoint to;
        Colour colour;
        /// Upright or level, so that it may bound a cell.
        bool is_ruling = false;
        bool is_thin = true;
        std::size_t areas_before = 0;
    };

    std::vector<PdfGlyph> glyphs;
    std::vector<Ink> inks;
    std::vector<Area> areas;
    std::vector<Line> lines;
    std::uint32_t pictures = 0;
};

/// The page with the look of each glyph, and with the lines that are rulings and strike nothing
/// out.
PdfPage look_at(Painting painting);

} // namespace kijun
