#include "pdf/mark_device.h"

#include "kijun/formats/limits.h"

#include <GfxFont.h>
#include <GfxState.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <utility>

namespace kijun {
namespace {

constexpr float thickest_ruling = 3.1F;
/// Where a character's middle is above its baseline, in ems.
constexpr double middle_height = 0.35;

struct Point {
    float x = 0;
    float y = 0;
};

Point on_page(const GfxState* state, double x, double y) {
    double page_x = 0;
    double page_y = 0;
    state->transform(x, y, &page_x, &page_y);
    return {static_cast<float>(page_x), static_cast<float>(page_y)};
}

PdfBox box_between(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

PdfBox clip_box(const GfxState* state) {
    std::array<double, 4> edges{};
    state->getClipBBox(edges.data(), &edges[1], &edges[2], &edges[3]);
    return {static_cast<float>(edges[0]), static_cast<float>(edges[1]),
            static_cast<float>(edges[2]), static_cast<float>(edges[3])};
}

PdfBox bounds(const GfxState* state, const GfxSubpath& path) {
    const Point first = on_page(state, path.getX(0), path.getY(0));
    PdfBox box = box_between(first, first);
    for (int i = 1; i < path.getNumPoints(); ++i) {
        const Point p = on_page(state, path.getX(i), path.getY(i));
        box = {std::min(box.left, p.x), std::min(box.top, p.y), std::max(box.right, p.x),
               std::max(box.bottom, p.y)};
    }
    return box;
}

bool is_white(GfxGray gray) {
    return colToDbl(gray) > 0.97;
}

/// Well inside, since an area's edge may lie just beyond the ruling of its cell.
float pulled_inside(float position, float from, float to) {
    const float inset = std::min(4.0F, (to - from) / 2);
    return std::max(from + inset, std::min(position, to - inset));
}

Point turned_back(Point point, int turns) {
    for (int i = 0; i < turns; ++i) {
        point = {point.y, -point.x};
    }
    return point;
}

} // namespace

void quit(PdfStatus status) {
    std::_Exit(static_cast<int>(status));
}

void MarkDevice::startPage(int /*number*/, GfxState* state, XRef* /*xref*/) {
    page_ = {};
    if (state != nullptr) {
        paper_ = {0, 0, static_cast<float>(state->getPageWidth()),
                  static_cast<float>(state->getPageHeight())};
    }
}

void MarkDevice::check_size() const {
    if (page_.glyphs.size() + page_.rulings.size() > limits::pdf_page_marks.most) {
        quit(PdfStatus::too_many_marks);
    }
}

void MarkDevice::drawChar(GfxState* state, double x, double y, double dx, double dy,
                          double origin_x, double origin_y, CharCode /*code*/, int /*bytes*/,
                          const Unicode* text, int length) {
    // Invisible text is what OCR lays over a scan. Its digits cannot be trusted.
    constexpr int invisible = 3;
    std::array<double, 4> matrix{};
    state->getFontTransMat(matrix.data(), &matrix[1], &matrix[2], &matrix[3]);
    const double quarters = std::atan2(matrix[1], matrix[0]) / (std::numbers::pi / 2);
    const double size = state->getTransformedFontSize();
    const bool is_slanted = !(std::abs(quarters - std::round(quarters)) < 0.1); // a watermark
    if ((state->getRender() & 3) == invisible || is_slanted || !(size > 0)) {
        return;
    }
    const int turns = (static_cast<int>(std::lround(quarters)) + 4) % 4;
    const bool is_vertical =
        state->getFont() && static_cast<int>(state->getFont()->getWMode()) == 1;
    double along_x = 0;
    double along_y = 0;
    state->transformDelta(dx, dy, &along_x, &along_y);
    const double width = is_vertical ? size : std::hypot(along_x, along_y);

    const Point start = on_page(state, x - origin_x, y - origin_y);
    const Point offset =
        turned_back({static_cast<float>(width / 2), static_cast<float>(-middle_height * size)},
                    (4 - turns) % 4);
    Point anchor{start.x + offset.x, start.y + offset.y};
    if (const PdfBox clip = clip_box(state); !clip.holds(anchor.x, anchor.y)) {
        // Text that is too long for its cell is clipped to it, and still belongs to it.
        const bool is_off_page =
            clip.width() > paper_.width() / 2 && clip.height() > paper_.height() / 2;
        // A line that runs off the page is kept whole: half of a rule may still be a rule.
        const PdfGlyph* last = page_.glyphs.empty() ? nullptr : &page_.glyphs.back();
        const bool runs_on = last != nullptr &&
                             std::hypot(start.x - last->x, start.y - last->y) < 1.05F * last->width;
        if ((is_off_page && !runs_on) || clip.width() <= 0 || clip.height() <= 0) {
            return;
        }
        anchor = {pulled_inside(anchor.x, clip.left, clip.right),
                  pulled_inside(anchor.y, clip.top, clip.bottom)};
    }
    // One glyph may stand for several characters, as a ligature does.
    const int count = std::max(length, 1);
    const auto share = static_cast<float>(width / count);
    for (int i = 0; i < count; ++i) {
        const Point step = turned_back({share * static_cast<float>(i), 0}, (4 - turns) % 4);
        page_.glyphs.push_back({length > 0 && text[i] != 0 ? text[i] : U'\uFFFD', start.x + step.x,
                                start.y + step.y, share, static_cast<float>(size), anchor.x,
                                anchor.y, turns});
        check_size();
    }
}

/// `line` may have some thickness. What is kept is the visible part of its middle line.
void MarkDevice::add_ruling(GfxState* state, PdfBox line) {
    const PdfBox clip = clip_box(state);
    const bool is_horizontal = line.width() >= line.height();
    if (is_horizontal) {
        line.top = line.bottom = (line.top + line.bottom) / 2;
    } else {
        line.left = line.right = (line.left + line.right) / 2;
    }
    constexpr float slack = 1;
    line = {std::max(line.left, clip.left - slack), std::max(line.top, clip.top - slack),
            std::min(line.right, clip.right + slack), std::min(line.bottom, clip.bottom + slack)};
    if (line.width() >= 0 && line.height() >= 0 && line.width() + line.height() > 0) {
        page_.rulings.push_back(line);
        check_size();
    }
}

void MarkDevice::stroke(GfxState* state) {
    GfxGray gray = 0;
    state->getStrokeGray(&gray);
    const GfxPath* path = state->getPath();
    for (int i = 0; i < path->getNumSubpaths() && !is_white(gray); ++i) {
        const GfxSubpath& part = *path->getSubpath(i);
        for (int j = 1; j < part.getNumPoints(); ++j) {
            const PdfBox line = box_between(on_page(state, part.getX(j - 1), part.getY(j - 1)),
                                            on_page(state, part.getX(j), part.getY(j)));
            if (!part.getCurve(j) && !part.getCurve(j - 1) &&
                std::min(line.width(), line.height()) < 1) {
                add_ruling(state, line);
            }
        }
    }
}

void MarkDevice::fill(GfxState* state) {
    GfxGray gray = 0;
    state->getFillGray(&gray);
    if (!is_white(gray)) {
        add_thin_areas(state);
    }
}

void MarkDevice::add_thin_areas(GfxState* state) {
    const GfxPath* path = state->getPath();
    PdfBox outer;
    for (int i = 0; i < path->getNumSubpaths(); ++i) {
        const PdfBox box = bounds(state, *path->getSubpath(i));
        const float gap =
            std::max({std::abs(box.left - outer.left), std::abs(box.top - outer.top),
                      std::abs(box.right - outer.right), std::abs(box.bottom - outer.bottom)});
        if (std::min(box.width(), box.height()) <= thickest_ruling) {
            add_ruling(state, box);
        } else if (i > 0 && gap <= thickest_ruling) {
            // A frame, drawn as the area between two rectangles.
            add_ruling(state, {box.left, box.top, box.right, box.top});
            add_ruling(state, {box.left, box.bottom, box.right, box.bottom});
            add_ruling(state, {box.left, box.top, box.left, box.bottom});
            add_ruling(state, {box.right, box.top, box.right, box.bottom});
        }
        outer = box;
    }
}

void MarkDevice::add_picture(GfxState* state) {
    const PdfBox box = box_between(on_page(state, 0, 0), on_page(state, 1, 1));
    page_.pictures +=
        box.width() > paper_.width() / 2 || box.height() > paper_.height() / 2 ? 1 : 0;
}

void MarkDevice::drawImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                           GfxImageColorMap* colors, bool interpolate, const int* mask_colors,
                           bool is_inline) {
    add_picture(state);
    OutputDev::drawImage(state, ref, stream, width, height, colors, interpolate, mask_colors,
                         is_inline);
}

void MarkDevice::drawImageMask(GfxState* state, Object* ref, Stream* stream, int width, int height,
                               bool invert, bool interpolate, bool is_inline) {
    add_picture(state);
    OutputDev::drawImageMask(state, ref, stream, width, height, invert, interpolate, is_inline);
}

PdfPage MarkDevice::take_page() {
    std::array<int, 4> counts{};
    for (const PdfGlyph& glyph : page_.glyphs) {
        ++counts[static_cast<std::size_t>(glyph.turns)];
    }
    const auto turns = static_cast<int>(std::ranges::max_element(counts) - counts.begin());
    for (PdfGlyph& glyph : page_.glyphs) {
        const Point start = turned_back({glyph.x, glyph.y}, turns);
        const Point anchor = turned_back({glyph.anchor_x, glyph.anchor_y}, turns);
        glyph = {glyph.code, start.x,  start.y,  glyph.width,
                 glyph.size, anchor.x, anchor.y, (glyph.turns - turns + 4) % 4};
    }
    for (PdfBox& line : page_.rulings) {
        line = box_between(turned_back({line.left, line.top}, turns),
                           turned_back({line.right, line.bottom}, turns));
    }
    return std::exchange(page_, {});
}

} // namespace kijun
