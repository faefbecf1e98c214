// Every limit on input, in one place. Each is far above any real file, and low enough that a
// refusal comes quickly and in little memory. docs/formats.md lists them for users.
#pragma once

#include "kijun/base/error.h"

#include <cstddef>
#include <string_view>

namespace kijun {

struct Limit {
    std::size_t most;
    /// What is counted, as the message says it: "over the limit of 100 `what`".
    std::string_view what;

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
constexpr Limit file_bytes{256 * mebibyte, "bytes in one file"};
constexpr Limit text_bytes{64 * mebibyte, "bytes of text in one document"};
constexpr Limit html_bytes{32 * mebibyte, "bytes of HTML in one page"};
constexpr Limit xml_bytes{64 * mebibyte, "unpacked bytes in one workbook"};
constexpr Limit markup_nodes{8'000'000, "tags and attributes in one workbook"};
constexpr Limit markup_depth{256, "levels of nested tags"};
constexpr Limit html_seconds{2, "seconds of work on one HTML page"};

constexpr Limit rows{500'000, "rows in one document"};
constexpr Limit columns{16'384, "cells in one row"};
constexpr Limit cells{4'000'000, "cells in one document"};
/// These two bound what the sheet reader keeps, which is far more for each than a grid does.
constexpr Limit distinct_cells{200'000, "different cells in one document"};
constexpr Limit sheet_notices{20'000, "warnings about one sheet"};
constexpr Limit cell_bytes{16'384, "bytes in one cell"};

constexpr Limit zip_members{100'000, "files in one zip"};
constexpr Limit zip_depth{3, "levels of zip within zip"};
constexpr Limit zip_bytes{16'384 * mebibyte, "unpacked bytes in one zip"};
/// A bomb packs some 1,000 to 1, far beyond any table of values. A small zip may pack as it likes.
constexpr Limit zip_ratio{200, "unpacked bytes for each byte of the zip"};
constexpr std::size_t small_zip_bytes = 32 * mebibyte;

constexpr Limit pdf_pages{5'000, "pages in one PDF"};
constexpr Limit pdf_glyphs{10'000'000, "characters in one PDF"};
constexpr Limit pdf_page_marks{100'000, "characters and lines on one page"};
constexpr Limit pdf_page_rulings{2'000, "separate ruling lines on one page"};
constexpr Limit pdf_page_seconds{2, "seconds of work on one page"};
constexpr Limit pdf_memory{768 * mebibyte, "bytes of memory for one PDF"};

} // namespace limits
} // namespace kijun
