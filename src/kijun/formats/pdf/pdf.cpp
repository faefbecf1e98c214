#include "kijun/formats/pdf/pdf.h"

#include "kijun/base/strings.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/pdf/pdf_page.h"
#include "kijun/formats/pdf/pdf_process.h"

#include <algorithm>

namespace kijun {
namespace {

/// How far from the file's ends its first and last marker may stand.
constexpr std::size_t marker_reach = 1024;

/// Writes each page into the grid once the next is known.
class PageWriter {
public:
    explicit PageWriter(const std::string& name) : grid_(name) {}

    void add(const PdfPage& page) {
        ++pages_;
        PageLayout layout = lay_out(page, grid_.name());
        if (page.glyphs.empty() && page.pictures > 0) {
            layout.prose.back().push_back("(page " + std::to_string(pages_) +
                                          " is a picture without text, and was not read)");
        }
        if (!last_.tables.empty() && !layout.tables.empty()) {
            join_over_page(last_.tables.back(), layout.tables.front());
        }
        write_last();
        last_ = std::move(layout);
        limits::pdf_glyphs.check(glyphs_ += page.glyphs.size(), grid_.name());
        unknown_glyphs_ +=
            static_cast<std::size_t>(std::ranges::count(page.glyphs, U'\uFFFD', &PdfGlyph::code));
    }

    Grid finish() {
        write_last();
        if (glyphs_ == 0) {
            refuse("the PDF has no text layer: it is a scan or a picture, and kijun does no OCR");
        }
        if (unknown_glyphs_ * 4 > glyphs_) {
            refuse("the PDF's fonts do not say which characters they show, so it has no text");
        }
        if (has_unruled_heading_ && !has_table_) {
            refuse("the table in the PDF has no ruling lines, so its cells cannot be told apart");
        }
        return grid_.take();
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const {
        throw InputError({grid_.name()}, cause);
    }

    void write_last() {
        for (std::size_t i = 0; i < last_.prose.size(); ++i) {
            for (std::string& line : last_.prose[i]) {
                has_unruled_heading_ = has_unruled_heading_ || contains(line, "府県予報区 ");
                grid_.add_line(++rows_, std::move(line));
            }
            if (i < last_.tables.size()) {
                write_table(last_.tables[i]);
                has_table_ = true;
            }
        }
    }

    void write_table(const PdfTable& table) {
        const Lattice& lattice = table.lattice;
        grid_.count_cells(lattice.places.size(), rows_);
        std::vector<std::string> texts;
        for (std::size_t cell = 0; cell < lattice.cells.size(); ++cell) {
            texts.push_back(join_lines(table.lines[cell], lattice.cells[cell].box));
            limits::cell_bytes.check(texts.back().size(), grid_.name(), rows_ + 1);
        }
        for (std::size_t row = 0; row < lattice.rows(); ++row) {
            const std::vector<std::size_t> cells = lattice.cells_of_row(row);
            const bool has_own_text = std::ranges::any_of(cells, [&](std::size_t cell) {
                return lattice.cells[cell].first_row == row && !table.is_continued[cell] &&
                       !texts[cell].empty();
            });
            if (has_own_text) {
                std::vector<std::string> shown(cells.size());
                std::ranges::transform(cells, shown.begin(),
                                       [&texts](std::size_t cell) { return texts[cell]; });
                grid_.add_row(++rows_, std::move(shown));
            }
        }
    }

    GridBuilder grid_;
    PageLayout last_;
    int pages_ = 0;
    int rows_ = 0;
    std::size_t glyphs_ = 0;
    std::size_t unknown_glyphs_ = 0;
    bool has_table_ = false;
    bool has_unruled_heading_ = false;
};

} // namespace

bool is_pdf(std::string_view bytes) {
    const std::size_t at = bytes.substr(0, marker_reach).find("%PDF-");
    return at == 0 || (at != std::string_view::npos && contains(bytes, "endobj"));
}

Grid read_pdf(std::string_view bytes, const std::string& name) {
    // poppler would read what there is of a file that is cut off, and say nothing.
    if (!contains(bytes.substr(bytes.size() - std::min(bytes.size(), marker_reach)), "%%EOF")) {
        throw InputError({name}, "the PDF is damaged or cut off: its end is missing");
    }
    PageWriter writer(name);
    for_each_pdf_page(bytes, name, [&writer](const PdfPage& page) { writer.add(page); });
    return writer.finish();
}

} // namespace kijun
