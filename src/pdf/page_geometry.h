// poppler's paths, clips and colours as the page has them: in points, with y running down.
#pragma once

#include "pdf/sight.h"

#include <GfxState.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace kijun {

inline PagePoint on_page(const GfxState* state, double x, double y) {
    double page_x = 0;
    double page_y = 0;
    state->transform(x, y, &page_x, &page_y);
    return {static_cast<float>(page_x), static_cast<float>(page_y)};
}

inline PdfBox box_between(PagePoint a, PagePoint b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

inline PdfBox box_around(const PdfBox& box, PagePoint point) {
    return {std::min(box.left, point.x), std::min(box.top, point.y), std::max(box.right, point.x),
            std::max(box.bottom, point.y)};
}

/// The part of `box` that the clip lets through; of negative size where there is none.
inline PdfBox clipped(const GfxState* state, const PdfBox& box, float slack = 0) {
    std::array<double, 4> edges{};
    state->getClipBBox(edges.data(), &edges[1], &edges[2], &edges[3]);
    return {std::max(box.left, static_cast<float>(edges[0]) - slack),
            std::max(box.top, static_cast<float>(edges[1]) - slack),
            std::min(box.right, static_cast<float>(edges[2]) + slack),
            std::min(box.bottom, static_cast<float>(edges[3]) + slack)};
}

inline PdfBox clip_box(const GfxState* state) {
    return clipped(state, {-INFINITY, -INFINITY, INFINITY, INFINITY});
}

inline PagePoint point_of(const GfxState* state, const GfxSubpath& path, int index) {
    return on_page(state, path.getX(index), path.getY(index));
}

inline PdfBox bounds(const GfxState* state, const GfxSubpath& path) {
    PdfBox box = box_between(point_of(state, path, 0), point_of(state, path, 0));
    for (int i = 1; i < path.getNumPoints(); ++i) {
        box = box_around(box, point_of(state, path, i));
    }
    return box;
}

/// Whether the current path is one upright rectangle.
inline bool is_rectangle(GfxState* state) {
    const GfxPath* path = state->getPath();
    if (path->getNumSubpaths() != 1) {
        return false;
    }
    const GfxSubpath& part = *state->getPath()->getSubpath(0);
    for (int i = 1; i < part.getNumPoints(); ++i) {
        const PdfBox side = box_between(point_of(state, part, i - 1), point_of(state, part, i));
        if (std::min(side.width(), side.height()) > 0.1F) {
            return false;
        }
    }
    return part.getNumPoints() == 4 || part.getNumPoints() == 5;
}

inline int packed_colour(const GfxRGB& rgb) {
    return colToByte(rgb.r) << 16 | colToByte(rgb.g) << 8 | colToByte(rgb.b);
}

inline Colour fill_colour(const GfxState* state) {
    GfxRGB rgb{};
    state->getFillRGB(&rgb);
    return packed_colour(rgb);
}

inline Colour stroke_colour(const GfxState* state) {
    GfxRGB rgb{};
    state->getStrokeRGB(&rgb);
    return packed_colour(rgb);
}

inline PagePoint turned_back(PagePoint point, int turns) {
    for (int i = 0; i < turns; ++i) {
        point = {point.y, -point.x};
    }
    return point;
}

} // namespace kijun
