#include "kijun/formats/pdf/pdf_text.h"

#include "kijun/base/strings.h"
#include "kijun/formats/cell_text.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace kijun {
namespace {

using Glyphs = std::vector<PdfGlyph>;

bool is_space(const PdfGlyph& glyph) {
    return glyph.code == U' ' || glyph.code == U'\u3000' || glyph.code == U'\u00A0';
}

bool is_ascii_word(const PdfGlyph& glyph) {
    return glyph.code > U' ' && glyph.code < 0x7F;
}

/// Japanese typesetting lets no line begin with the first kind, or end with the second.
bool is_tied_to(const PdfGlyph& glyph, const PdfGlyph& before) {
    constexpr std::u32string_view no_start =
        U"、。，．・：；）」』】〕％℃ー々～〜ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;)]%~";
    constexpr std::u32string_view no_end = U"（「『【〔([";
    return no_start.find(glyph.code) != no_start.npos || no_end.find(before.code) != no_end.npos ||
           (is_ascii_word(glyph) && is_ascii_word(before));
}

/// The glyphs of one line of text, and its largest and lowest one.
struct Band {
    Glyphs glyphs;
    PdfGlyph main;

    bool is_raised(const PdfGlyph& glyph) const {
        const float rise = (main.y - glyph.y) / main.size;
        return rise > (glyph.size < 0.9F * main.size ? 0.15F : 0.25F);
    }
};

std::vector<Band> find_bands(const Glyphs& glyphs) {
    // Glyphs come in long runs on one baseline, which are far fewer to sort.
    std::vector<std::span<const PdfGlyph>> runs;
    for (auto first = glyphs.begin(); first != glyphs.end(); first += std::ssize(runs.back())) {
        const auto leaves = [y = first->y](const PdfGlyph& glyph) { return glyph.y != y; };
        runs.emplace_back(first, std::find_if(first + 1, glyphs.end(), leaves));
    }
    // From the bottom up, so that a line is met before the marks that stand above it.
    std::ranges::stable_sort(runs, std::greater(), [](const auto& run) { return run.front().y; });
    std::vector<Band> bands;
    for (const std::span<const PdfGlyph> run : runs) {
        const float size = run.front().size;
        if (bands.empty() ||
            bands.back().main.y - run.front().y > 0.62F * std::max(bands.back().main.size, size)) {
            bands.push_back({.main = run.front()});
        }
        Band& band = bands.back();
        for (const PdfGlyph& glyph : run) {
            if ((glyph.size > 1.1F * band.main.size || is_space(band.main)) && !is_space(glyph)) {
                band.main = glyph;
            }
        }
        band.glyphs.insert(band.glyphs.end(), run.begin(), run.end());
    }
    std::ranges::reverse(bands);
    return bands;
}

bool is_furigana(const Band& band, const Band& below) {
    return band.main.size < 0.65F * below.main.size &&
           below.main.y - band.main.y < 1.4F * below.main.size &&
           std::ranges::all_of(band.glyphs, [](const PdfGlyph& glyph) {
               return is_space(glyph) || (glyph.code >= U'ぁ' && glyph.code <= U'ー');
           });
}

/// Bold is often made by drawing the text again a little to the side.
bool is_overprint(const PdfGlyph& a, const PdfGlyph& b) {
    return a.code == b.code && std::abs(b.x - a.x) < 0.3F * a.width &&
           std::abs(b.y - a.y) < 0.1F * a.size;
}

bool has_gap(const PdfGlyph& before, const PdfGlyph& glyph) {
    // Typesetters put a quarter em between Japanese and Latin text, which is no space.
    const float least = is_ascii_word(before) && is_ascii_word(glyph) ? 0.22F : 0.45F;
    return glyph.x - before.x - before.width > least * std::max(before.size, glyph.size);
}

TextLine read_line(Band band) {
    Glyphs& all = band.glyphs;
    if (!std::ranges::is_sorted(all, {}, &PdfGlyph::x)) {
        std::ranges::stable_sort(all, {}, &PdfGlyph::x);
    }
    all.erase(std::unique(all.begin(), all.end(), is_overprint), all.end());
    const auto first = std::ranges::find_if_not(all, is_space);
    if (first == all.end()) {
        return {};
    }
    const std::span glyphs(first, std::find_if_not(all.rbegin(), all.rend(), is_space).base());
    TextLine line{.left = first->x,
                  .right = glyphs.back().x + glyphs.back().width,
                  .baseline = band.main.y,
                  .size = band.main.size,
                  .first_glyph_width = first->width,
                  .starts_with_space = is_space(all.front()),
                  .ends_with_space = is_space(all.back())};
    CellText text;
    std::string run;
    Look run_look;
    const auto switch_to = [&](Look look) {
        if (look.struck != run_look.struck || look.raised != run_look.raised) {
            text.append(std::exchange(run, {}), run_look);
            run_look = look;
        }
    };
    run.reserve(3 * glyphs.size());
    bool in_first_word = true;
    for (std::size_t i = 0; i < glyphs.size(); ++i) {
        const PdfGlyph& glyph = glyphs[i];
        if (i > 0 && !is_space(glyph) && !is_space(glyphs[i - 1]) &&
            has_gap(glyphs[i - 1], glyph)) {
            switch_to({});
            run += ' ';
        }
        switch_to({.struck = glyph.look == PdfLook::struck,
                   .raised = glyph.y != band.main.y && band.is_raised(glyph) && !is_space(glyph)});
        append_glyph(run, glyph);
        in_first_word = i == 0 || (in_first_word && is_tied_to(glyph, glyphs[i - 1]));
        line.first_word_width =
            in_first_word ? glyph.x + glyph.width - line.left : line.first_word_width;
    }
    text.append(run, run_look);
    line.text = text.take();
    return line;
}

/// In vertical writing most glyphs are drawn right below the one before, or lie on their side.
bool is_vertical(const Glyphs& glyphs) {
    std::size_t downward = 0;
    std::size_t turned = glyphs.front().turns != 0 ? 1 : 0;
    for (std::size_t i = 1; i < glyphs.size(); ++i) {
        const PdfGlyph& before = glyphs[i - 1];
        const PdfGlyph& glyph = glyphs[i];
        turned += glyph.turns != 0 ? 1 : 0;
        downward += std::abs(glyph.x - before.x) < 0.4F * glyph.size &&
                            glyph.y - before.y > 0.6F * glyph.size &&
                            !(is_ascii_word(before) && is_ascii_word(glyph))
                        ? 1
                        : 0;
    }
    return 2 * downward >= glyphs.size() || 2 * turned > glyphs.size();
}

} // namespace

void append_glyph(std::string& text, const PdfGlyph& glyph) {
    // Where a font names no characters of its own, poppler's table for Japanese fonts gives these.
    const char32_t code = glyph.code == U'\u00A0'   ? U' '
                          : glyph.code == U'\u02DC' ? U'~'
                                                    : glyph.code;
    const bool is_valid = code < 0xD800 || (code > 0xDFFF && code < 0x110000);
    append_code_point(text, is_valid ? code : U'\uFFFD');
}

std::vector<TextLine> read_lines(const std::vector<PdfGlyph>& glyphs) {
    std::vector<Band> bands = find_bands(glyphs);
    std::vector<TextLine> lines;
    for (std::size_t i = 0; i < bands.size(); ++i) {
        if (i + 1 == bands.size() || !is_furigana(bands[i], bands[i + 1])) {
            lines.push_back(read_line(std::move(bands[i])));
        }
    }
    std::erase_if(lines, [](const TextLine& line) { return line.text.empty(); });
    return lines;
}

std::vector<TextLine> read_cell_lines(std::vector<PdfGlyph> glyphs) {
    if (glyphs.empty() || !is_vertical(glyphs)) {
        return read_lines(glyphs);
    }
    glyphs.erase(std::unique(glyphs.begin(), glyphs.end(), is_overprint), glyphs.end());
    CellText text;
    for (const PdfGlyph& glyph : glyphs) {
        std::string character;
        append_glyph(character, glyph);
        text.append(character, {.struck = glyph.look == PdfLook::struck});
    }
    return {{.text = text.take()}};
}

bool is_wrapped(const TextLine& line, const TextLine& next, const PdfBox& cell) {
    // The margin on the right is taken to be that on the left, unless the text is centred.
    constexpr float widest_margin = 8;
    const float margin = std::min(std::min(line.left, next.left) - cell.left, widest_margin);
    const float room = cell.width() - 2 * margin - (line.right - line.left) -
                       (next.left < line.left ? line.left - next.left : 0);
    if (line.text.empty() || next.text.empty()) {
        return false;
    }
    const auto is_latin = [](char c) { return c > ' ' && c < 0x7F; };
    // Two numbers must not grow together: only a line that is quite full may have split one.
    const bool would_join_words = is_latin(line.text.back()) && is_latin(next.text.front());
    // Japanese after Latin text, or the reverse, also needs a quarter em between the two.
    const float spacing =
        is_latin(line.text.back()) != is_latin(next.text.front()) ? 0.25F * next.size : 0;
    const bool opens_an_item = next.text.starts_with("②") || next.text.starts_with("③");
    return line.right > line.left && !opens_an_item &&
           room < 1 + spacing + (would_join_words ? next.first_glyph_width : next.first_word_width);
}

std::string join_lines(const std::vector<TextLine>& lines, const PdfBox& cell) {
    std::string text;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (i > 0 && !is_wrapped(lines[i - 1], lines[i], cell)) {
            text += '\n';
        } else if (i > 0 && (lines[i - 1].ends_with_space || lines[i].starts_with_space)) {
            text += ' ';
        }
        text += lines[i].text;
    }
    return text;
}

} // namespace kijun
