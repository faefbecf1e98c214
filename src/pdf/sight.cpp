#include "pdf/sight.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace kijun {
namespace {

class Sight {
public:
    explicit Sight(Painting& painting)
        : painting_(painting), glyphs_(painting.glyphs), papers_(glyphs_.size(), white_colour),
          grounds_(glyphs_.size()) {
        if (!painting.areas.empty() || !painting.lines.empty()) {
            by_height_.resize(glyphs_.size());
            std::iota(by_height_.begin(), by_height_.end(), 0);
            std::ranges::stable_sort(by_height_, {},
                                     [this](std::size_t i) { return height_of(i); });
        }
        for (const PdfGlyph& glyph : glyphs_) {
            largest_ = std::max(largest_, glyph.size);
        }
    }

    void hide_what_is_not_seen() {
        for (std::size_t number = 0; number < painting_.areas.size(); ++number) {
            const Painting::Area& area = painting_.areas[number];
            for (const std::size_t i : between(area.box.top, area.box.bottom)) {
                PdfGlyph& glyph = glyphs_[i];
                if (!area.holds(glyph.anchor_x, glyph.anchor_y)) {
                    continue;
                }
                if (i >= area.glyphs_before) {
                    papers_[i] = area.colour;
                    grounds_[i] = area.is_opaque ? number + 1 : grounds_[i];
                } else if (area.is_opaque && covers(area, glyph)) {
                    glyph.look = PdfLook::hidden;
                }
            }
        }
        for (std::size_t i = 0; i < glyphs_.size(); ++i) {
            if (blends_in(painting_.inks[i].colour, papers_[i])) {
                glyphs_[i].look = PdfLook::hidden;
            }
        }
    }

    /// Strikes the glyphs through whose middle the line goes. True if it does little else, and so
    /// is no ruling.
    bool strike(const Painting::Line& line) {
        const float dx = line.to.x - line.from.x;
        const float dy = line.to.y - line.from.y;
        const float length = std::hypot(dx, dy);
        if (!line.is_thin || !(length > 0)) {
            return false;
        }
        const float reach = 0.3F * largest_;
        float struck = 0;
        for (const std::size_t i : between(std::min(line.from.y, line.to.y) - reach,
                                           std::max(line.from.y, line.to.y) + reach)) {
            PdfGlyph& glyph = glyphs_[i];
            const float x = glyph.anchor_x - line.from.x;
            const float y = glyph.anchor_y - line.from.y;
            const float along = (x * dx + y * dy) / length;
            // An underline lies 0.4 em or more from the middle, and so does the edge of a tight
            // cell.
            if (along < 0 || along > length ||
                std::abs(x * dy - y * dx) > 0.25F * glyph.size * length) {
                continue;
            }
            // Text that overflows its cell crosses a ruling too.
            const bool runs_down = painting_.inks[i].is_vertical != (glyph.turns % 2 == 1);
            const bool is_crosswise = line.is_ruling && runs_down != (std::abs(dy) > std::abs(dx));
            if ((glyph.look == PdfLook::shown || glyph.look == PdfLook::struck) && !is_crosswise &&
                length > 0.5F * glyph.width && line.areas_before >= grounds_[i] &&
                !blends_in(line.colour, papers_[i])) {
                glyph.look = PdfLook::struck;
                struck += glyph.width;
            }
        }
        return struck > length / 2;
    }

private:
    float height_of(std::size_t i) const { return glyphs_[i].anchor_y; }

    std::span<const std::size_t> between(float top, float bottom) const {
        const auto height = [this](std::size_t i) { return height_of(i); };
        const auto first = std::ranges::lower_bound(by_height_, top, {}, height);
        return {first, std::ranges::upper_bound(first, by_height_.end(), bottom, {}, height)};
    }

    static bool covers(const Painting::Area& area, const PdfGlyph& glyph) {
        const float reach = 0.25F * std::min(glyph.width, glyph.size);
        return area.holds(glyph.anchor_x - reach, glyph.anchor_y - reach) &&
               area.holds(glyph.anchor_x + reach, glyph.anchor_y + reach);
    }

    const Painting& painting_;
    std::vector<PdfGlyph>& glyphs_;
    std::vector<std::size_t> by_height_;
    std::vector<Colour> papers_;
    /// For each glyph, how many areas were painted up to the last opaque one under it.
    std::vector<std::size_t> grounds_;
    float largest_ = 0;
};

} // namespace

bool Painting::Area::holds(float x, float y) const {
    if (!box.holds(x, y)) {
        return false;
    }
    int winding = 0;
    for (const std::vector<PagePoint>& outline : outlines) {
        PagePoint a = outline.back();
        for (const PagePoint& b : outline) {
            if ((a.y <= y) != (b.y <= y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x)) {
                winding += b.y > a.y ? 1 : -1;
            }
            a = b;
        }
    }
    return outlines.empty() || (is_even_odd ? winding % 2 != 0 : winding != 0);
}

PdfPage look_at(Painting painting) {
    PdfPage page{.pictures = painting.pictures};
    Sight sight(painting);
    sight.hide_what_is_not_seen();
    for (const Painting::Line& line : painting.lines) {
        if (!sight.strike(line) && line.is_ruling) {
            page.rulings.push_back({line.from.x, line.from.y, line.to.x, line.to.y});
        }
    }
    page.glyphs = std::move(painting.glyphs);
    return page;
}

} // namespace kijun
