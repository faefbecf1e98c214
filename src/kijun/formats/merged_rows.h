// Turns the rows of a table with merged cells into plain rows, for every format alike. Spans are
// kept as numbers and never laid out, so a cell that claims a million rows costs nothing.
#pragma once

#include "kijun/formats/text_origin.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

class MergedRows {
public:
    /// Rows must come in rising order.
    void begin_row(int row);
    /// The first column from `column` on that no cell covers in this row.
    int free_column(int column) const;
    /// Ignores a cell that a merged one covers: it is not shown.
    void add(int column, int columns, int rows, std::string text, TextOrigins origins = {});
    /// Ends the merged cells that reach into these columns, for a format that says where a merge
    /// ends and not how long it is.
    void uncover(int column, int columns);

    /// The cells that cover this row from column 0 on, with an empty one for each gap. Gives none
    /// for a row that brings no text of its own, which would only repeat the one above.
    std::vector<std::string> cells() const;
    /// For each of those cells; none if no cell has any.
    std::vector<TextOrigins> origins() const;
    std::size_t size() const { return spans_.size(); }

private:
    struct Span {
        int end_column = 0;
        int end_row = 0;
        std::string text;
        TextOrigins origins;
    };

    template <typename Part>
    std::vector<Part> gather(Part Span::*part) const;

    /// The column after the cell that covers `column`.
    std::optional<int> covered_until(int column) const;

    int row_ = 0;
    bool has_own_text_ = false;
    std::map<int, Span> spans_;
};

} // namespace kijun
