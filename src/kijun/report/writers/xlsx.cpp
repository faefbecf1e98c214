#include "kijun/report/writers/xlsx.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/os/temporary_folder.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <memory>
#include <set>
#include <sstream>

namespace kijun {
namespace {

/// Its characters have a fixed width, which lets the height of a row be worked out.
constexpr const char* font_name = "ＭＳ 明朝";
constexpr double body_points = 10;
constexpr double title_points = 14;
constexpr double tallest_row = 409;
constexpr std::uint8_t a4_paper = 9;

[[noreturn]] void fail_workbook(lxw_error error) {
    throw Error(Phrase("base.workbook_failed", {{"cause", lxw_strerror(error)}}));
}

void check(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        fail_workbook(error);
    }
}

/// libxlsxwriter writes to memory only from 1.1.5.
TemporaryFolder folder_for_workbook() {
    try {
        return {};
    } catch (const std::filesystem::filesystem_error&) {
        fail_workbook(LXW_ERROR_CREATING_TMPFILE);
    }
}

/// Excel reads `_x0041_` as an escape for `A`.
std::string literal(std::string_view text) {
    return replace_all(printable(text), "_x", "_x005F_x");
}

std::string valid_name(std::string_view wanted, std::set<std::string>& used) {
    constexpr std::size_t longest_stem = 12; // Of 31 UTF-16 units, with room for a number.
    std::string stem = abbreviate(printable(wanted.empty() ? "Sheet" : wanted), longest_stem);
    std::ranges::replace_if(
        stem,
        [](char c) {
            return contains("[]:*?/\\'\n", {&c, 1});
        },
        '_');
    std::string name = stem;
    for (int number = 2; !used.insert(ascii_lower(name)).second; ++number) {
        name = stem + " " + std::to_string(number);
    }
    return name;
}

double height_of(const XlsxCell& cell, double width) {
    const double points = cell.style == CellStyle::title ? title_points : body_points;
    // A tenth is kept in hand: a printer wraps sooner than the screen does.
    const double room = std::max(4.0, 0.9 * (width - 1) * body_points / points);
    const std::size_t lines = wrap(plain_text(cell.text), static_cast<std::size_t>(room)).size();
    return (static_cast<double>(std::max<std::size_t>(lines, 1)) * points * 1.4 + 5) /
           static_cast<double>(cell.rows);
}

class Writer {
public:
    explicit Writer(const std::string& path)
        : book_(workbook_new(path.c_str()), lxw_workbook_free) {
        check(book_ ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
        for (std::size_t i = 0; i < formats_.size(); ++i) {
            formats_.at(i) = {add_format(static_cast<CellStyle>(i), false),
                              add_format(static_cast<CellStyle>(i), true)};
        }
    }

    void add(const Worksheet& sheet) {
        sheet_ = workbook_add_worksheet(book_.get(), valid_name(sheet.name, names_).c_str());
        check(sheet_ != nullptr ? LXW_NO_ERROR : LXW_ERROR_PARAMETER_VALIDATION);
        set_up_page(sheet);
        std::set<std::pair<std::size_t, std::size_t>> covered;
        std::vector<double> heights(sheet.rows.size());
        for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
            for (std::size_t column = 0; column < sheet.rows[row].size(); ++column) {
                if (covered.erase({row, column}) > 0) {
                    continue;
                }
                const XlsxCell& cell = sheet.rows[row][column];
                write(static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column), cell);
                double width = 0;
                for (std::size_t i = column; i < column + cell.columns; ++i) {
                    width += sheet.widths.at(i);
                }
                for (std::size_t r = row; r < row + cell.rows; ++r) {
                    heights.at(r) = std::max(heights.at(r), height_of(cell, width));
                    for (std::size_t c = column; c < column + cell.columns; ++c) {
                        covered.insert({r, c});
                    }
                }
                covered.erase({row, column});
            }
            if (heights[row] > 0) {
                check(worksheet_set_row(sheet_, static_cast<lxw_row_t>(row),
                                        std::min(heights[row], tallest_row), nullptr));
            }
        }
    }

    void finish() { check(workbook_close(book_.release())); }

private:
    lxw_format* add_format(CellStyle style, bool marked) {
        lxw_format* format = workbook_add_format(book_.get());
        format_set_font_name(format, font_name);
        format_set_font_size(format, style == CellStyle::title ? title_points : body_points);
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
        if (style == CellStyle::body || style == CellStyle::heading) {
            format_set_border(format, LXW_BORDER_THIN);
        }
        if (style == CellStyle::heading || style == CellStyle::title) {
            format_set_bold(format);
            format_set_align(format, LXW_ALIGN_CENTER);
        }
        if (style == CellStyle::body) {
            format_set_align(format, LXW_ALIGN_LEFT);
            format_set_indent(format, 1);
        }
        if (style == CellStyle::heading) {
            format_set_bg_color(format, 0xEEEEEE);
        }
        if (marked) {
            format_set_underline(format, LXW_UNDERLINE_SINGLE);
            format_set_font_color(format, 0xC00000);
        }
        return format;
    }

    void set_up_page(const Worksheet& sheet) {
        worksheet_set_paper(sheet_, a4_paper);
        (sheet.landscape ? worksheet_set_landscape : worksheet_set_portrait)(sheet_);
        worksheet_fit_to_pages(sheet_, 1, 0);
        worksheet_center_horizontally(sheet_);
        worksheet_gridlines(sheet_, LXW_HIDE_ALL_GRIDLINES);
        check(worksheet_set_footer(sheet_, "&C&P / &N"));
        if (sheet.heading_rows > 0) {
            const auto last_heading = static_cast<lxw_row_t>(sheet.heading_rows - 1);
            check(worksheet_repeat_rows(sheet_, 0, last_heading));
            worksheet_freeze_panes(sheet_, last_heading + 1, 0);
            if (sheet.filtered_rows > 0) {
                check(
                    worksheet_autofilter(sheet_, last_heading, 0,
                                         last_heading + static_cast<lxw_row_t>(sheet.filtered_rows),
                                         static_cast<lxw_col_t>(sheet.widths.size() - 1)));
            }
        }
        for (std::size_t i = 0; i < sheet.widths.size(); ++i) {
            const auto column = static_cast<lxw_col_t>(i);
            check(worksheet_set_column(sheet_, column, column, sheet.widths[i], nullptr));
        }
    }

    void write(lxw_row_t row, lxw_col_t column, const XlsxCell& cell) {
        const auto format = [&](bool marked) {
            return formats_.at(static_cast<std::size_t>(cell.style)).at(marked ? 1 : 0);
        };
        if (cell.rows > 1 || cell.columns > 1) {
            check(worksheet_merge_range(
                sheet_, row, column, static_cast<lxw_row_t>(row + cell.rows - 1),
                static_cast<lxw_col_t>(column + cell.columns - 1), "", format(false)));
        }
        if (cell.number) {
            check(worksheet_write_number(sheet_, row, column, *cell.number, format(false)));
            return;
        }
        if (cell.text.size() < 2) {
            check(worksheet_write_string(sheet_, row, column,
                                         literal(plain_text(cell.text)).c_str(),
                                         format(!cell.text.empty() && cell.text[0].marked)));
            return;
        }
        const std::size_t count = cell.text.size();
        std::vector<std::string> texts(count);
        std::vector<lxw_rich_string_tuple> fragments(count);
        std::vector<lxw_rich_string_tuple*> list(count + 1);
        for (std::size_t i = 0; i < count; ++i) {
            texts[i] = literal(cell.text[i].text);
            fragments[i] = {format(cell.text[i].marked), texts[i].data()};
            list[i] = &fragments[i];
        }
        check(worksheet_write_rich_string(sheet_, row, column, list.data(), format(false)));
    }

    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_worksheet* sheet_ = nullptr;
    /// By style, then plain and marked.
    std::array<std::array<lxw_format*, 2>, 4> formats_{};
    std::set<std::string> names_;
};

} // namespace

std::string to_xlsx(const std::vector<Worksheet>& sheets) {
    const TemporaryFolder folder = folder_for_workbook();
    const std::filesystem::path file = folder.path() / "book.xlsx";
    Writer writer(file.string());
    for (const Worksheet& sheet : sheets) {
        writer.add(sheet);
    }
    writer.finish();
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    check(bytes ? LXW_NO_ERROR : LXW_ERROR_READING_TMPFILE);
    return bytes.str();
}

} // namespace kijun
