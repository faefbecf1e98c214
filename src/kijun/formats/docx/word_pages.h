// Counts the pages of a Word document. The file has no layout, but Word notes where pages ended
// when it was saved, beside the breaks that the author asked for. One break is often both.
#pragma once

#include "kijun/formats/grid.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace kijun {

class WordPages {
public:
    int current() const { return page_; }
    /// For the cells of a row, which all begin on the row's page.
    void return_to(int page) { page_ = page; }

    void note_text() {
        if (section_page_ > 0) {
            section_is_counted_ = page_ > std::exchange(section_page_, 0);
        }
        is_fresh_ = false;
    }

    /// Whether a section began a page, and the number of its first, are said only at its end.
    /// `first_number` is negative where it counted on.
    void end_section(int line, bool was_continuous, int first_number) {
        if (first_number >= 0) {
            restarts_.emplace_back(section_line_, std::min(first_number, 100'000));
        }
        if (!was_continuous && !section_is_counted_) {
            late_breaks_.push_back(section_line_);
        }
        section_line_ = line;
        section_page_ = page_;
        section_is_counted_ = false;
    }

    void force_break() {
        ++page_;
        is_fresh_ = true;
    }

    /// For a paragraph that must stand at the top of a page.
    void begin_page() {
        if (!is_fresh_) {
            force_break();
        }
    }

    void note_saved_break() {
        page_ += is_fresh_ ? 0 : 1;
        is_fresh_ = false;
        has_saved_breaks_ = true;
    }

    /// Takes the pages off the rows, unless the breaks can be all that there are.
    void settle(std::vector<Row>& rows) const {
        for (Row& row : rows) {
            const auto before =
                std::ranges::lower_bound(late_breaks_, row.line) - late_breaks_.begin();
            row.page += row.page > 0 ? static_cast<int>(before) : 0;
        }
        const bool is_known =
            std::ranges::any_of(rows, [](const Row& row) { return row.page > 1; }) &&
            (has_saved_breaks_ || each_page_fits(rows));
        auto restart = restarts_.begin();
        std::optional<int> shift;
        for (Row& row : rows) {
            row.page = is_known ? row.page : 0;
            for (; restart != restarts_.end() && restart->first < row.line; ++restart) {
                shift = restart->second - (restart->first == 0 ? 1 : row.page);
            }
            row.page_number = shift && row.page > 0 ? row.page + *shift : 0;
        }
    }

private:
    /// By Word's default for Japanese, of 36 lines with 40 letters.
    static bool each_page_fits(const std::vector<Row>& rows) {
        constexpr std::size_t lines_on_a_page = 36;
        constexpr std::size_t bytes_in_a_line = 120;
        std::map<int, std::size_t> lines;
        return std::ranges::all_of(rows, [&lines](const Row& row) {
            std::size_t height = 1;
            for (const std::string& cell : row.cells) {
                height =
                    std::max(height, 1 + cell.size() * row.cells.size() / bytes_in_a_line +
                                         static_cast<std::size_t>(std::ranges::count(cell, '\n')));
            }
            return row.page == 0 || (lines[row.page] += height) <= lines_on_a_page;
        });
    }

    int page_ = 1;
    bool is_fresh_ = true;
    bool has_saved_breaks_ = false;
    /// Where the last section ended. The page is kept until the next one's first text.
    int section_line_ = 0;
    int section_page_ = 0;
    bool section_is_counted_ = true;
    /// The lines after which a section began a page that nothing else has counted.
    std::vector<int> late_breaks_;
    /// The lines after which the pages are numbered anew, each with the first number.
    std::vector<std::pair<int, int>> restarts_;
};

} // namespace kijun
