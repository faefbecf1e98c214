// A poppler output device that draws nothing, and notes each character, straight line and filled
// area. It keeps to calls that are the same in poppler 22.12 and 25.03.
#pragma once

#include "pdf/sight.h"

#include <OutputDev.h>

namespace kijun {

class MarkDevice : public OutputDev {
public:
    bool upsideDown() override { return true; }
    bool useDrawChar() override { return true; }
    bool interpretType3Chars() override { return false; }

    void startPage(int number, GfxState* state, XRef* xref) override;
    void saveState(GfxState* /*state*/) override { veils_.push_back(veils_.back()); }
    void restoreState(GfxState* state) override;

    void beginStringOp(GfxState* state) override;
    void drawChar(GfxState* state, double x, double y, double dx, double dy, double origin_x,
                  double origin_y, CharCode code, int bytes, const Unicode* text,
                  int length) override;

    void stroke(GfxState* state) override;
    void fill(GfxState* state) override { add_fill(state, false); }
    void eoFill(GfxState* state) override { add_fill(state, true); }
    void clip(GfxState* state) override;
    void eoClip(GfxState* state) override { clip(state); }

    // Left to itself, poppler would paint a pattern or a gradient as thousands of small areas.
    bool useTilingPatternFill() override { return true; }
    bool useShadedFills(int /*type*/) override { return true; }
    bool tilingPatternFill(GfxState* state, Gfx* /*gfx*/, Catalog* /*catalog*/,
                           GfxTilingPattern* /*pattern*/, const double* /*matrix*/, int /*x0*/,
                           int /*y0*/, int /*x1*/, int /*y1*/, double /*x_step*/,
                           double /*y_step*/) override {
        return add_pattern(state);
    }
    bool functionShadedFill(GfxState* state, GfxFunctionShading* /*shading*/) override {
        return add_pattern(state);
    }
    bool axialShadedFill(GfxState* state, GfxAxialShading* /*shading*/, double /*from*/,
                         double /*to*/) override {
        return add_pattern(state);
    }
    bool radialShadedFill(GfxState* state, GfxRadialShading* /*shading*/, double /*from*/,
                          double /*to*/) override {
        return add_pattern(state);
    }
    bool gouraudTriangleShadedFill(GfxState* state,
                                   GfxGouraudTriangleShading* /*shading*/) override {
        return add_pattern(state);
    }
    bool patchMeshShadedFill(GfxState* state, GfxPatchMeshShading* /*shading*/) override {
        return add_pattern(state);
    }

    void drawImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                   GfxImageColorMap* colors, bool interpolate, const int* mask_colors,
                   bool is_inline) override;
    void drawImageMask(GfxState* state, Object* ref, Stream* stream, int width, int height,
                       bool invert, bool interpolate, bool is_inline) override;
    void drawMaskedImage(GfxState* state, Object* /*ref*/, Stream* /*stream*/, int /*width*/,
                         int /*height*/, GfxImageColorMap* /*colors*/, bool /*interpolate*/,
                         Stream* /*mask*/, int /*mask_width*/, int /*mask_height*/,
                         bool /*inverts*/, bool /*interpolate_mask*/) override {
        add_picture(state, false);
    }
    void drawSoftMaskedImage(GfxState* state, Object* /*ref*/, Stream* /*stream*/, int /*width*/,
                             int /*height*/, GfxImageColorMap* /*colors*/, bool /*interpolate*/,
                             Stream* /*mask*/, int /*mask_width*/, int /*mask_height*/,
                             GfxImageColorMap* /*mask_colors*/,
                             bool /*interpolate_mask*/) override {
        add_picture(state, false);
    }

    void beginTransparencyGroup(GfxState* state, const double* box, GfxColorSpace* space,
                                bool is_isolated, bool knocks_out, bool is_mask) override;
    void paintTransparencyGroup(GfxState* state, const double* box) override;
    void setSoftMask(GfxState* state, const double* box, bool is_alpha, Function* transfer,
                     GfxColor* backdrop) override;
    void clearSoftMask(GfxState* /*state*/) override { veils_.back().is_masked = false; }

    /// The page has more than the limit allows, and nothing more of it is noted.
    bool is_full() const;
    /// The page just drawn, turned upright.
    PdfPage take_page();

private:
    /// Why paint may not reach all of its area.
    struct Veil {
        bool has_odd_clip = false;
        bool is_masked = false;
    };

    /// What all characters of one string share.
    struct Pen {
        Painting::Ink ink;
        double size = 0;
        int turns = 0;
        bool is_skipped = true;
        bool is_hidden = false;
    };

    /// How much had been painted when a transparency group began.
    struct Group {
        std::size_t glyphs = 0;
        std::size_t areas = 0;
        std::size_t lines = 0;
    };

    PdfLook place_in_clip(const GfxState* state, PagePoint start, PagePoint& anchor) const;
    void add_ruling(const GfxState* state, PdfBox line, Colour colour, bool is_thin = true);
    void add_thin_areas(GfxState* state, Colour colour);
    void add_fill(GfxState* state, bool is_even_odd);
    void add_area(const GfxState* state, Painting::Area area);
    bool add_pattern(GfxState* state);
    void add_picture(GfxState* state, bool is_opaque);
    Group end_group();

    Painting painting_;
    PdfBox paper_;
    Pen pen_;
    std::vector<Veil> veils_{Veil()};
    std::vector<Group> groups_;
};

} // namespace kijun
