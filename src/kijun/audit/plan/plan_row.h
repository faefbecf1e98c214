// A table's row or a line of text, with the labels taken off its front. A line's cells are what
// its wide gaps part.
#pragma once

#include "kijun/audit/plan/plan_area.h"
#include "kijun/audit/plan/plan_label.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanRow {
    /// In Grid::rows.
    std::size_t index = 0;
    bool is_line = false;
    /// Which of a table's cells is blank tells its column, so blanks stay.
    std::vector<PlanText> cells;

    // The rest is filled in by read_row_labels.

    PlanLabel label;
    /// The cell that has the name.
    std::size_t name_cell = 0;
    PlanText element_words;
    std::vector<std::string> zones;
    std::string town;
    /// The class that a letter in the margin is a part of.
    std::optional<WarningClass> margin;
    /// The class that the whole table shows the row to have.
    std::optional<WarningClass> settled_class;
    /// A number or a bullet stands before the name, so it heads the lines below.
    bool is_listed = false;
    /// Cells before the name that are no label.
    std::vector<PlanText> strangers;
    /// `values` are the cells from this one on, less the labels.
    std::size_t first_value = 0;
    std::vector<PlanText> values;
    std::vector<std::string> marks;

    /// All cells, with a wide gap between them.
    PlanText whole() const;
    bool has_name() const { return !label.names.empty(); }
    bool has_values() const;
};

/// The rows that may bear on a criterion: not the running heads, nor the prose that lies far from
/// any table, number or note. `grid_index` is the grid's place in its file.
std::vector<PlanRow> plan_rows_of(const Grid& grid, std::size_t grid_index,
                                  const PlanPlaces& places);

void read_row_labels(PlanRow& row, const PlanArea& area);

} // namespace kijun
