// Parts a document into blocks that may be tables of criteria, and the notes below them. All else
// is running text.
#pragma once

#include "kijun/audit/plan/plan_block.h"

#include <string>
#include <vector>

namespace kijun {

struct PlanNote {
    /// Empty for a note without one.
    std::string mark;
    PlanText words;
    /// Positions in Grid::rows: its own, and where its section begins.
    std::size_t row = 0;
    std::size_t section_row = 0;
};

struct PlanParts {
    std::vector<PlanBlock> blocks;
    std::vector<PlanNote> notes;
    /// For each row: the heading or the column that shows it to be about something else.
    std::vector<std::string> business;
};

/// `rows` are those of one grid, without its running heads.
PlanParts part_into_blocks(const std::vector<PlanRow>& rows, const Grid& grid,
                           const PlanArea& area);

} // namespace kijun
