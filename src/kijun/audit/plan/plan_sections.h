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

/// What stands above a row.
struct RowContext {
    /// The heading or the column that shows it to be about something else.
    std::string business;
    /// As PlanSection's.
    std::string other_topic;
    /// The nearest title above it that names a warning, if that still holds.
    std::string title;
};

struct PlanParts {
    std::vector<PlanBlock> blocks;
    std::vector<PlanNote> notes;
    /// One for each row.
    std::vector<RowContext> contexts;
};

/// `rows` are those of one grid, without its running heads.
PlanParts part_into_blocks(const std::vector<PlanRow>& rows, const Grid& grid,
                           const PlanArea& area);

} // namespace kijun
