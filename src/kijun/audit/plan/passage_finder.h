// Runs down a plan's rows and lines, and gathers the words that stand under a warning's name. As in
// a sheet, a cell's words say what it is, and class, town and name hold until others replace them.
#pragma once

#include "kijun/audit/plan/passage.h"
#include "kijun/audit/plan/plan_columns.h"

#include <deque>
#include <vector>

namespace kijun {

class PassageFinder {
public:
    /// A footnote under the criteria.
    struct Note {
        std::string mark;
        std::string text;
        int block = 0;
        std::size_t row = 0;
    };

    explicit PassageFinder(const PlanArea& area) : area_(area) {}

    /// `position` is the row's place in Grid::rows. The row must outlive the finder.
    void read(const Row& row, std::size_t position);

    const std::vector<Passage>& passages() const { return passages_; }
    const std::vector<Note>& notes() const { return notes_; }

private:
    /// So many rows of other matter end the reach of a heading.
    static constexpr std::size_t heading_reach = 25;

    using Cells = std::vector<const Cell*>;

    /// Of a table's row: the cells from a label up to the next.
    struct Stretch {
        std::vector<std::pair<std::size_t, std::string>> values;
        std::vector<std::string> marks;
        bool is_labelled = false;
        /// The values may belong to another name than the one that holds.
        bool is_in_doubt = false;
    };

    void read_row(const Row& row, std::size_t position);

    // finder_lines.cpp
    void read_line(const Cell& cell, bool is_in_table);
    void read_statement(std::string_view text, const Cell& cell, bool is_in_table);
    const Cell& take_own_notes(const Cell& cell, std::vector<std::string>& marks);
    bool read_heading(std::string_view text);

    // finder_rows.cpp
    void read_table_row(Cells cells);
    bool read_sheet_heading(const Cells& cells);
    bool read_header(const Cells& cells);
    bool read_leading_cell(const Cell& cell, const Cells& cells, std::size_t at, Stretch& stretch);

    // finder_values.cpp
    void add_stretch(const Stretch& stretch, const Cells& cells);

    /// False for a name that means no warning here: 大雪 in a list of past disasters.
    bool apply(const PlanLabel& label);
    void set_unknown_name(std::string_view name);
    void forget_label();
    void end_table();
    Passage new_passage() const;
    void add(Passage passage);

    const PlanArea& area_;
    CellCache cells_;
    std::vector<Passage> passages_;
    std::vector<Note> notes_;

    /// The last rows that were passed over, with their positions.
    std::deque<std::pair<const Row*, std::size_t>> skipped_;
    bool has_skipped_more_ = false;
    std::size_t position_ = 0;
    /// The last row that had to do with criteria.
    std::size_t last_sign_ = 0;
    int block_ = 0;
    std::optional<PlanHeader> header_;
    std::optional<WarningClass> class_;
    bool is_under_criteria_heading_ = false;
    std::string town_;
    /// Named by a cell, and so void after the table.
    std::string row_town_;
    PlanLabel label_;
    std::string unknown_name_;
    /// The last passage can take further parts.
    bool is_open_ = false;
};

} // namespace kijun
