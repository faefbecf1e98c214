// A poppler output device that draws nothing, and notes each character and each straight line.
// It keeps to the few calls that poppler has left alone from version to version.
#pragma once

#include "kijun/formats/pdf/pdf_marks.h"

#include <OutputDev.h>

namespace kijun {

[[noreturn]] void quit(PdfStatus status);

class MarkDevice : public OutputDev {
public:
    bool upsideDown() override { return true; }
    bool useDrawChar() override { return true; }
    bool interpretType3Chars() override { return false; }

    void startPage(int number, GfxState* state, XRef* xref) override;
    void drawChar(GfxState* state, double x, double y, double dx, double dy, double origin_x,
                  double origin_y, CharCode code, int bytes, const Unicode* text,
                  int length) override;
    void stroke(GfxState* state) override;
    void fill(GfxState* state) override;
    void eoFill(GfxState* state) override { fill(state); }
    /// A dotted ruling is often a thin area filled with a pattern, which poppler clips to.
    void clip(GfxState* state) override { add_thin_areas(state); }
    void eoClip(GfxState* state) override { add_thin_areas(state); }
    void drawImage(GfxState* state, Object* ref, Stream* stream, int width, int height,
                   GfxImageColorMap* colors, bool interpolate, const int* mask_colors,
                   bool is_inline) override;
    void drawImageMask(GfxState* state, Object* ref, Stream* stream, int width, int height,
                       bool invert, bool interpolate, bool is_inline) override;

    /// The page just drawn, turned upright.
    PdfPage take_page();

private:
    void add_ruling(GfxState* state, PdfBox line);
    void add_thin_areas(GfxState* state);
    void add_picture(GfxState* state);
    void check_size() const;

    PdfPage page_;
    PdfBox paper_;
};

} // namespace kijun
