#include "kijun/formats/pdf/pdf.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/grid_builder.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/pdf/pdf_page.h"
#include "kijun/formats/pdf/pdf_process.h"

#include <algorithm>

namespace kijun {
namespace {

/// How far from the file's ends its first and last marker may stand.
constexpr std::size_t marker_reach = 1024;
constexpr int most_unread_pages = 100;
/// More lines than a heading and a footer have: the tables on either side of them are not one.
constexpr std::size_t most_lines_within_a_table = 12;

struct GlyphCounts {
    std::size_t shown = 0;
    std::size_t unknown = 0;

    bool is_unreadable() const { return unknown * 4 > shown; }
};

GlyphCounts count_glyphs(const PdfPage& page) {
    GlyphCounts counts;
    for (const PdfGlyph& glyph : page.glyphs) {
        if (glyph.look != PdfLook::hidden) {
            ++counts.shown;
            counts.unknown += glyph.code == U'\uFFFD' ? 1 : 0;
        }
    }
    return counts;
}

/// Writes each page into the grid once the next is known.
class PageWriter {
public:
    explicit PageWriter(const std::string& name) : grid_(name) {}

    void add(const PdfPage& page, int page_count) {
        limits::pdf_glyphs.check(glyphs_ += page.glyphs.size(), grid_.name());
        std::optional<PageLayout> found = lay_out(page);
        const PdfStatus status = found ? page.status : PdfStatus::too_many_rulings;
        PageLayout layout = std::move(found).value_or(PageLayout());
        const bool is_joined =
            !last_.tables.empty() && !layout.tables.empty() &&
            last_.prose.back().size() + layout.prose.front().size() <= most_lines_within_a_table;
        if (is_joined) {
            join_over_page(last_.tables.back(), layout.tables.front());
        }
        const bool goes_on =
            is_joined && last_.prose.back().empty() && layout.prose.front().empty();
        write_last();
        last_ = std::move(layout);
        tables_ -= goes_on ? 1 : 0;
        ++page_;
        if (status == PdfStatus::done) {
            judge_text(page);
        } else {
            skip_page(status, page_count);
        }
    }

    Grid finish() {
        write_last();
        if (unread_pages_ > 0 && (begins_with_sheet_ || total_.shown == 0)) {
            refuse_pdf(first_fault_.first, grid_.name(), first_fault_.second);
        }
        if (total_.shown == 0) {
            refuse(Phrase("formats.pdf.scan"));
        }
        if (total_.is_unreadable() && (begins_with_sheet_ || !has_readable_page_)) {
            refuse(Phrase("formats.pdf.nameless_fonts"));
        }
        if (begins_with_sheet_ && has_unruled_heading_ && tables_ == 0) {
            refuse(Phrase("formats.pdf.unruled"));
        }
        return grid_.take();
    }

private:
    [[noreturn]] void refuse(const Phrase& cause) const { throw InputError({grid_.name()}, cause); }

    void warn(const Phrase& cause) {
        grid_.warn(rows_ + 1, Phrase("formats.pdf.on_page", {{"page", page_}, {"cause", cause}}));
    }

    /// Of a file of sheets, every page counts. A plan is still worth reading without its maps.
    void skip_page(PdfStatus status, int page_count) {
        if (++unread_pages_ == 1) {
            first_fault_ = {status, page_ - 1};
        }
        if (begins_with_sheet_ || 2 * unread_pages_ >= page_count ||
            unread_pages_ > most_unread_pages) {
            refuse_pdf(first_fault_.first, grid_.name(), first_fault_.second);
        }
        grid_.warn(rows_ + 1, status == PdfStatus::damaged
                                  ? Phrase("formats.pdf.page_damaged", {{"page", page_}})
                                  : Phrase("formats.pdf.page_crowded", {{"page", page_}}));
    }

    void judge_text(const PdfPage& page) {
        constexpr std::size_t longest_stamp = 20; // a scan may bear a page number or a title
        const GlyphCounts counts = count_glyphs(page);
        total_ = {total_.shown + counts.shown, total_.unknown + counts.unknown};
        if (page.pictures > 0 && counts.shown <= longest_stamp) {
            grid_.warn(rows_ + 1, Phrase("formats.pdf.page_picture", {{"page", page_}}));
            last_.unseen_prose = {}; // what OCR has laid over it, whose digits cannot be trusted
        } else if (counts.is_unreadable()) {
            warn(Phrase("formats.pdf.page_nameless"));
        } else {
            has_readable_page_ = has_readable_page_ || counts.shown > 0;
        }
    }

    void report(const UnseenText& unseen) {
        if (const std::string text = normalize(unseen.hidden); !text.empty()) {
            grid_.warn(rows_ + 1, Phrase("formats.pdf.hidden_text",
                                         {{"page", page_}, {"text", abbreviate(text)}}));
        }
        if (unseen.clips_a_number()) {
            warn(Phrase("formats.pdf.clipped", {{"text", abbreviate(normalize(unseen.clipped))}}));
        }
    }

    /// A sheet names its forecast area in its first rows.
    void note_heading(std::string_view text) {
        constexpr int heading_rows = 12;
        if (rows_ < heading_rows && contains(text, "府県予報区")) {
            begins_with_sheet_ = true;
        }
    }

    void write_last() {
        report(last_.unseen_prose);
        for (std::size_t i = 0; i < last_.prose.size(); ++i) {
            for (std::string& line : last_.prose[i]) {
                note_heading(line);
                if (last_.tables.empty() && contains(line, "府県予報区 ")) {
                    has_unruled_heading_ = true;
                    warn(Phrase("formats.pdf.page_unruled"));
                }
                grid_.add_line(++rows_, std::move(line), page_);
            }
            if (i < last_.tables.size()) {
                write_table(last_.tables[i]);
            }
        }
    }

    void write_table(const PdfTable& table) {
        const Lattice& lattice = table.lattice;
        ++tables_;
        grid_.count_cells(lattice.cells.size(), rows_);
        std::vector<std::string> texts;
        texts.reserve(lattice.cells.size());
        for (std::size_t cell = 0; cell < lattice.cells.size(); ++cell) {
            texts.push_back(join_lines(table.lines[cell], lattice.cells[cell].box));
            limits::cell_bytes.check(texts.back().size(), grid_.name(), rows_ + 1);
        }
        auto unseen = table.unseen.begin();
        for (std::size_t row = 0; row < lattice.rows(); ++row) {
            for (; unseen != table.unseen.end() && lattice.cells[unseen->first].first_row <= row;
                 ++unseen) {
                report(unseen->second);
            }
            const std::vector<std::size_t> cells = lattice.cells_of_row(row);
            const bool has_own_text = std::ranges::any_of(cells, [&](std::size_t cell) {
                return lattice.cells[cell].first_row == row && !table.is_continued[cell] &&
                       !texts[cell].empty();
            });
            if (has_own_text) {
                std::vector<std::string> shown(cells.size());
                for (std::size_t i = 0; i < cells.size(); ++i) {
                    shown[i] = texts[cells[i]];
                    note_heading(shown[i]);
                }
                grid_.add_row(++rows_, std::move(shown), page_, tables_);
            }
        }
    }

    GridBuilder grid_;
    /// The page that waits to be written, and its number.
    PageLayout last_;
    int page_ = 0;
    int rows_ = 0;
    int tables_ = 0;
    int unread_pages_ = 0;
    /// With the number of pages before it.
    std::pair<PdfStatus, int> first_fault_{};
    std::size_t glyphs_ = 0;
    GlyphCounts total_;
    bool has_readable_page_ = false;
    bool begins_with_sheet_ = false;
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
        throw InputError({name}, Phrase("formats.pdf.cut_off"));
    }
    PageWriter writer(name);
    for_each_pdf_page(bytes, name,
                      [&writer](const PdfPage& page, int pages) { writer.add(page, pages); });
    return writer.finish();
}

} // namespace kijun
