// One table of a plan, or one run of lines that were a table or a list, read into entries.
#pragma once

#include "kijun/audit/plan/plan_entry.h"
#include "kijun/audit/plan/plan_header.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace kijun {

/// What the headings above say of the rows below them.
struct PlanSection {
    std::optional<WarningClass> warning_class;
    /// Empty where none is named.
    std::string town;
    /// The heading announces criteria of warnings.
    bool declares_criteria = false;
    /// The heading, where it shows the section to be about something else.
    std::string business;
    /// The last heading or leading sentence, unless that shows the rows to be about JMA's warnings.
    std::string other_topic;
    Phrase doubt;
};

struct PlanBlock {
    PlanSection section;
    PlanHeader header;
    /// With their labels read.
    std::vector<PlanRow> rows;
};

/// Words with a number that are not one of this town's criteria.
struct SetAside {
    std::string warning;
    PlanText words;
    Phrase reason;
};

struct BlockReading {
    /// None if the block gives no criteria.
    std::vector<PlanEntry> entries;
    std::vector<SetAside> set_aside;
    /// Positions in Grid::rows of the rows that are accounted for.
    std::set<std::size_t> read_rows;
    std::set<std::string> other_towns;
};

BlockReading read_block(PlanBlock block, const PlanArea& area);

} // namespace kijun
