// Counts the pages of a Word document. The file has no layout, but Word notes where pages ended
// when it was saved, beside the breaks that the author asked for. One break is often both.
#pragma once

#include "kijun/formats/grid.h"

#include <algorithm>
#include <vector>

namespace kijun {

class WordPages {
public:
    int current() const { return page_; }
    /// For the cells of a row, which all begin on the row's page.
    void return_to(int page) { page_ = page; }

    void note_text() { is_fresh_ = false; }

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
        constexpr std::size_t most_rows_on_a_page = 60;
        bool is_known = std::ranges::any_of(rows, [](const Row& row) { return row.page > 1; });
        for (std::size_t i = most_rows_on_a_page; i < rows.size() && !has_saved_breaks_; ++i) {
            is_known = is_known && rows[i].page != rows[i - most_rows_on_a_page].page;
        }
        for (Row& row : rows) {
            row.page = is_known ? row.page : 0;
        }
    }

private:
    int page_ = 1;
    bool is_fresh_ = true;
    bool has_saved_breaks_ = false;
};

} // namespace kijun
