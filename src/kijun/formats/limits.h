// Every limit on input, in one place. Each is far above any real file, and low enough that a
// refusal comes quickly and in little memory. docs/formats.md lists them for users.
#pragma once

#include "kijun/base/error.h"

#include <cstddef>
#include <string_view>

namespace kijun {

struct Limit {
    std::size_t most;
    /// The code of a message such as `{most} rows in one document`. A whole number of mebibytes is
    /// given to it in those.
    std::string_view what;

    Phrase exceeded() const;
    [[noreturn]] void refuse(const Location& where) const;

    void check(std::size_t count, const std::string& file, int line = 0) const {
        if (count > most) {
            refuse({file, line});
        }
    }
};

namespace limits {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

/// Any one file, and any one member of a zip. Check it before the file is read.
constexpr Limit file_bytes{256 * mebibyte, "limit.file_bytes"};
constexpr Limit text_bytes{64 * mebibyte, "limit.text_bytes"};
constexpr Limit html_bytes{32 * mebibyte, "limit.html_bytes"};
constexpr Limit xml_bytes{64 * mebibyte, "limit.xml_bytes"};
constexpr Limit markup_nodes{8'000'000, "limit.markup_nodes"};
constexpr Limit word_bytes{256 * mebibyte, "limit.word_bytes"};
/// The body of a Word document is read a few paragraphs or a table at a time.
constexpr Limit word_block_bytes{64 * mebibyte, "limit.word_block_bytes"};
constexpr Limit word_block_nodes{4'000'000, "limit.word_block_nodes"};
constexpr Limit style_rules{20'000, "limit.style_rules"};
constexpr Limit markup_depth{256, "limit.markup_depth"};
constexpr Limit html_seconds{2, "limit.html_seconds"};

constexpr Limit rows{500'000, "limit.rows"};
constexpr Limit columns{16'384, "limit.columns"};
constexpr Limit cells{4'000'000, "limit.cells"};
/// These two bound what the sheet reader keeps, which is far more for each than a grid does.
constexpr Limit distinct_cells{200'000, "limit.distinct_cells"};
constexpr Limit sheet_notices{20'000, "limit.sheet_notices"};
constexpr Limit cell_bytes{16'384, "limit.cell_bytes"};

constexpr Limit zip_members{100'000, "limit.zip_members"};
constexpr Limit zip_depth{3, "limit.zip_depth"};
constexpr Limit zip_bytes{16'384 * mebibyte, "limit.zip_bytes"};
/// A bomb packs some 1,000 to 1, far beyond any table of values. A small zip may pack as it likes.
constexpr Limit zip_ratio{200, "limit.zip_ratio"};
constexpr std::size_t small_zip_bytes = 32 * mebibyte;

constexpr Limit pdf_pages{5'000, "limit.pdf_pages"};
constexpr Limit pdf_glyphs{10'000'000, "limit.pdf_glyphs"};
constexpr Limit pdf_page_marks{100'000, "limit.pdf_page_marks"};
constexpr Limit pdf_page_rulings{2'000, "limit.pdf_page_rulings"};
constexpr Limit pdf_page_seconds{2, "limit.pdf_page_seconds"};
constexpr Limit pdf_memory{768 * mebibyte, "limit.pdf_memory"};

} // namespace limits
} // namespace kijun
