#include "pdf/mark_device.h"

#include "kijun/formats/limits.h"
#include "pdf/page_geometry.h"

#include <GfxFont.h>

#include <numbers>
#include <utility>

namespace kijun {
namespace {

constexpr float thickest_ruling = 3.1F;
/// Where a character's middle is above its baseline, in ems.
constexpr double middle_height = 0.35;
constexpr double least_opacity = 0.05;

/// Light shading is still a line: only what is white, or nearly, is none.
bool is_white(Colour colour) {
    constexpr int nearly_white = 0xF8F8F8;
    return colour && (*colour & nearly_white) == nearly_white;
}

bool lets_through(const GfxState* state) {
    return state->getFillOpacity() < 1 - least_opacity || state->getBlendMode() != gfxBlendNormal;
}

/// Well inside, since an area's edge may lie just beyond the ruling of its cell.
float pulled_inside(float position, float from, float to) {
    const float inset = std::min(4.0F, (to - from) / 2);
    return std::max(from + inset, std::min(position, to - inset));
}

} // namespace

void MarkDevice::startPage(int /*number*/, GfxState* state, XRef* /*xref*/) {
    painting_ = {};
    constexpr std::size_t full_page = 2'048;
    painting_.glyphs.reserve(full_page);
    painting_.inks.reserve(full_page);
    veils_ = {Veil()};
    groups_.clear();
    if (state != nullptr) {
        paper_ = {0, 0, static_cast<float>(state->getPageWidth()),
                  static_cast<float>(state->getPageHeight())};
    }
}

void MarkDevice::restoreState(GfxState* /*state*/) {
    if (veils_.size() > 1) {
        veils_.pop_back();
    }
}

bool MarkDevice::is_full() const {
    return painting_.glyphs.size() + painting_.lines.size() + painting_.areas.size() >
           limits::pdf_page_marks.most;
}

void MarkDevice::beginStringOp(GfxState* state) {
    std::array<double, 4> matrix{};
    state->getFontTransMat(matrix.data(), &matrix[1], &matrix[2], &matrix[3]);
    const double quarters = std::atan2(matrix[1], matrix[0]) / (std::numbers::pi / 2);
    const bool is_slanted = !(std::abs(quarters - std::round(quarters)) < 0.1); // a watermark
    pen_.size = state->getTransformedFontSize();
    pen_.is_skipped = is_slanted || !(pen_.size > 0);
    pen_.turns = pen_.is_skipped ? 0 : (static_cast<int>(std::lround(quarters)) + 4) % 4;

    const auto& font = state->getFont();
    const int mode = state->getRender() & 3;
    const bool fills = mode % 2 == 0 && state->getFillOpacity() >= least_opacity;
    const bool strokes = (mode == 1 || mode == 2) && state->getStrokeOpacity() >= least_opacity;
    // A Type 3 font has a scale of its own.
    pen_.is_hidden =
        (!fills && !strokes) || (pen_.size < 1 && font && font->getType() != fontType3);
    const Colour colour = fills ? fill_colour(state) : stroke_colour(state);
    pen_.ink = {strokes && stroke_colour(state) != colour ? Colour() : colour,
                font && static_cast<int>(font->getWMode()) == 1};
}

/// Text that is too long for its cell is clipped to it, and still belongs to it.
PdfLook MarkDevice::place_in_clip(const GfxState* state, PagePoint start, PagePoint& anchor) const {
    const PdfBox clip = clip_box(state);
    const bool is_empty = std::min(clip.width(), clip.height()) < pen_.size / 4;
    if (is_empty || clip.holds(anchor.x, anchor.y)) {
        return is_empty ? PdfLook::hidden : PdfLook::shown;
    }
    const bool is_off_page =
        clip.width() > paper_.width() / 2 && clip.height() > paper_.height() / 2;
    // A line that runs off the page is kept whole: half of a rule may still be a rule.
    const PdfGlyph* last = painting_.glyphs.empty() ? nullptr : &painting_.glyphs.back();
    const bool runs_on = last != nullptr && last->look != PdfLook::hidden &&
                         std::hypot(start.x - last->x, start.y - last->y) < 1.05F * last->width;
    if (is_off_page && !runs_on) {
        return PdfLook::hidden;
    }
    anchor = {pulled_inside(anchor.x, clip.left, clip.right),
              pulled_inside(anchor.y, clip.top, clip.bottom)};
    return PdfLook::clipped;
}

void MarkDevice::drawChar(GfxState* state, double x, double y, double dx, double dy,
                          double origin_x, double origin_y, CharCode /*code*/, int /*bytes*/,
                          const Unicode* text, int length) {
    if (pen_.is_skipped) {
        return;
    }
    double along_x = 0;
    double along_y = 0;
    state->transformDelta(dx, dy, &along_x, &along_y);
    const double width =
        pen_.ink.is_vertical ? pen_.size : std::sqrt(along_x * along_x + along_y * along_y);
    const int back = (4 - pen_.turns) % 4;
    const PagePoint start = on_page(state, x - origin_x, y - origin_y);
    const PagePoint offset = turned_back(
        {static_cast<float>(width / 2), static_cast<float>(-middle_height * pen_.size)}, back);
    PagePoint anchor{start.x + offset.x, start.y + offset.y};
    if (!std::isfinite(anchor.x + anchor.y)) {
        return;
    }
    const PdfLook look = pen_.is_hidden ? PdfLook::hidden : place_in_clip(state, start, anchor);
    // One glyph may stand for several characters, as a ligature does.
    const int count = std::max(length, 1);
    const auto share = static_cast<float>(width / count);
    for (int i = 0; i < count && !is_full(); ++i) {
        const PagePoint step = turned_back({share * static_cast<float>(i), 0}, back);
        painting_.glyphs.push_back(
            {length > 0 && text[i] != 0 ? text[i] : U'\uFFFD', start.x + step.x, start.y + step.y,
             share, static_cast<float>(pen_.size), anchor.x, anchor.y, pen_.turns, look});
        painting_.inks.push_back(pen_.ink);
    }
}

/// `line` may have some thickness. What is kept is the visible part of its middle line.
void MarkDevice::add_ruling(const GfxState* state, PdfBox line, Colour colour, bool is_thin) {
    if (line.width() >= line.height()) {
        line.top = line.bottom = (line.top + line.bottom) / 2;
    } else {
        line.left = line.right = (line.left + line.right) / 2;
    }
    line = clipped(state, line, 1);
    if (line.width() >= 0 && line.height() >= 0 && line.width() + line.height() > 0 && !is_full()) {
        painting_.lines.push_back({{line.left, line.top},
                                   {line.right, line.bottom},
                                   colour,
                                   !is_white(colour),
                                   is_thin,
                                   painting_.areas.size()});
    }
}

void MarkDevice::stroke(GfxState* state) {
    if (state->getStrokeOpacity() < least_opacity) {
        return;
    }
    const Colour colour = stroke_colour(state);
    const auto half = static_cast<float>(state->getTransformedLineWidth() / 2);
    const bool is_thin = 2 * half <= thickest_ruling;
    for (int i = 0; i < state->getPath()->getNumSubpaths(); ++i) {
        const GfxSubpath& part = *state->getPath()->getSubpath(i);
        for (int j = 1; j < part.getNumPoints() && !is_full(); ++j) {
            if (part.getCurve(j) || part.getCurve(j - 1)) {
                continue;
            }
            const PagePoint from = point_of(state, part, j - 1);
            const PagePoint to = point_of(state, part, j);
            const PdfBox line = box_between(from, to);
            if (std::min(line.width(), line.height()) < 1) {
                add_ruling(state, line, colour, is_thin);
            } else if (part.getNumPoints() == 2) { // a stroke of the pen, and no figure's outline
                painting_.lines.push_back(
                    {from, to, colour, false, is_thin, painting_.areas.size()});
            }
            if (!is_thin && line.height() < 1) {
                const bool is_solid = state->getStrokeOpacity() > 1 - least_opacity;
                add_area(state, {{line.left, line.top - half, line.right, line.bottom + half},
                                 colour,
                                 is_solid});
            }
        }
    }
}

void MarkDevice::add_thin_areas(GfxState* state, Colour colour) {
    PdfBox outer;
    for (int i = 0; i < state->getPath()->getNumSubpaths(); ++i) {
        const PdfBox box = bounds(state, *state->getPath()->getSubpath(i));
        const float gap =
            std::max({std::abs(box.left - outer.left), std::abs(box.top - outer.top),
                      std::abs(box.right - outer.right), std::abs(box.bottom - outer.bottom)});
        if (std::min(box.width(), box.height()) <= thickest_ruling) {
            add_ruling(state, box, colour);
        } else if (i > 0 && gap <= thickest_ruling) {
            // A frame, drawn as the area between two rectangles.
            add_ruling(state, {box.left, box.top, box.right, box.top}, colour);
            add_ruling(state, {box.left, box.bottom, box.right, box.bottom}, colour);
            add_ruling(state, {box.left, box.top, box.left, box.bottom}, colour);
            add_ruling(state, {box.right, box.top, box.right, box.bottom}, colour);
        }
        outer = box;
    }
}

/// A dotted ruling is often a thin area filled with a pattern, which poppler clips to.
void MarkDevice::clip(GfxState* state) {
    add_thin_areas(state, {});
    veils_.back().has_odd_clip = veils_.back().has_odd_clip || !is_rectangle(state);
}

void MarkDevice::add_fill(GfxState* state, bool is_even_odd) {
    if (state->getFillOpacity() < least_opacity) {
        return;
    }
    Painting::Area area{.box = {INFINITY, INFINITY, -INFINITY, -INFINITY},
                        .colour = fill_colour(state),
                        .is_opaque = true,
                        .is_even_odd = is_even_odd};
    add_thin_areas(state, area.colour);
    constexpr int most_points = 2'000; // beyond that it is a map, and no ground for a table
    const bool is_box = is_rectangle(state);
    int points = 0;
    for (int i = 0; i < state->getPath()->getNumSubpaths(); ++i) {
        const GfxSubpath& part = *state->getPath()->getSubpath(i);
        const PdfBox box = bounds(state, part);
        if (std::min(box.width(), box.height()) <= thickest_ruling) {
            continue;
        }
        area.box = box_around(box_around(area.box, {box.left, box.top}), {box.right, box.bottom});
        points += part.getNumPoints();
        if (!is_box && points <= most_points) {
            std::vector<PagePoint>& outline =
                area.outlines.emplace_back(static_cast<std::size_t>(part.getNumPoints()));
            for (std::size_t j = 0; j < outline.size(); ++j) {
                outline[j] = point_of(state, part, static_cast<int>(j));
            }
        }
    }
    add_area(state, points > most_points ? Painting::Area{area.box} : std::move(area));
}

void MarkDevice::add_area(const GfxState* state, Painting::Area area) {
    if (!area.is_opaque || lets_through(state) || veils_.back().has_odd_clip ||
        veils_.back().is_masked) {
        area.is_opaque = false;
        area.colour.reset();
    }
    area.box = clipped(state, area.box);
    area.glyphs_before = painting_.glyphs.size();
    if (area.box.width() > 0 && area.box.height() > 0 && !is_full()) {
        painting_.areas.push_back(std::move(area));
    }
}

bool MarkDevice::add_pattern(GfxState* state) {
    add_area(state, {clip_box(state)});
    return true;
}

void MarkDevice::add_picture(GfxState* state, bool is_opaque) {
    const PdfBox box = box_between(on_page(state, 0, 0), on_page(state, 1, 1));
    painting_.pictures +=
        box.width() > paper_.width() / 2 || box.height() > paper_.height() / 2 ? 1 : 0;
    add_area(state, {.box = box, .is_opaque = is_opaque});
}

void MarkDevice::drawImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                           GfxImageColorMap* colors, bool interpolate, const int* mask_colors,
                           bool is_inline) {
    add_picture(state, mask_colors == nullptr);
    OutputDev::drawImage(state, ref, stream, width, height, colors, interpolate, mask_colors,
                         is_inline);
}

void MarkDevice::drawImageMask(GfxState* state, Object* ref, Stream* stream, int width, int height,
                               bool invert, bool interpolate, bool is_inline) {
    add_picture(state, false);
    OutputDev::drawImageMask(state, ref, stream, width, height, invert, interpolate, is_inline);
}

void MarkDevice::beginTransparencyGroup(GfxState* /*state*/, const double* /*box*/,
                                        GfxColorSpace* /*space*/, bool /*is_isolated*/,
                                        bool /*knocks_out*/, bool /*is_mask*/) {
    groups_.push_back({painting_.glyphs.size(), painting_.areas.size(), painting_.lines.size()});
}

MarkDevice::Group MarkDevice::end_group() {
    if (groups_.empty()) {
        return {painting_.glyphs.size(), painting_.areas.size(), painting_.lines.size()};
    }
    const Group group = groups_.back();
    groups_.pop_back();
    return group;
}

/// Within a group, paint is opaque. Its real opacity is that with which the group is painted.
void MarkDevice::paintTransparencyGroup(GfxState* state, const double* /*box*/) {
    const Group group = end_group();
    for (std::size_t i = group.areas; i < painting_.areas.size() && lets_through(state); ++i) {
        painting_.areas[i].is_opaque = false;
        painting_.areas[i].colour.reset();
    }
    if (state->getFillOpacity() < least_opacity) {
        for (std::size_t i = group.glyphs; i < painting_.glyphs.size(); ++i) {
            painting_.glyphs[i].look = PdfLook::hidden;
        }
        painting_.lines.resize(group.lines);
    }
}

/// What was drawn into a mask is not on the page.
void MarkDevice::setSoftMask(GfxState* /*state*/, const double* /*box*/, bool /*is_alpha*/,
                             Function* /*transfer*/, GfxColor* /*backdrop*/) {
    const Group group = end_group();
    painting_.glyphs.resize(group.glyphs);
    painting_.inks.resize(group.glyphs);
    painting_.areas.resize(group.areas);
    painting_.lines.resize(group.lines);
    veils_.back().is_masked = true;
}

PdfPage MarkDevice::take_page() {
    PdfPage page = look_at(std::exchange(painting_, {}));
    std::array<int, 4> counts{};
    for (const PdfGlyph& glyph : page.glyphs) {
        counts[static_cast<std::size_t>(glyph.turns)] += glyph.look == PdfLook::hidden ? 0 : 1;
    }
    const auto turns = static_cast<int>(std::ranges::max_element(counts) - counts.begin());
    if (turns == 0) {
        return page;
    }
    for (PdfGlyph& glyph : page.glyphs) {
        const PagePoint start = turned_back({glyph.x, glyph.y}, turns);
        const PagePoint anchor = turned_back({glyph.anchor_x, glyph.anchor_y}, turns);
        glyph = {glyph.code, start.x,  start.y,  glyph.width,
                 glyph.size, anchor.x, anchor.y, (glyph.turns - turns + 4) % 4,
                 glyph.look};
    }
    for (PdfBox& line : page.rulings) {
        line = box_between(turned_back({line.left, line.top}, turns),
                           turned_back({line.right, line.bottom}, turns));
    }
    return page;
}

} // namespace kijun
