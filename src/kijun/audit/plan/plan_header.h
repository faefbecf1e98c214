// What a table's header says of each column, and so which of a row's cells give a criterion.
#pragma once

#include "kijun/audit/plan/plan_row.h"
#include "kijun/base/phrase.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanColumn {
    enum class Role {
        label,
        criterion,
        explanation,
        /// Another town's criterion, or an earlier one.
        not_ours,
        business,
        unknown,
    };
    Role role = Role::label;
    /// The heading, without white space.
    std::string words;
    /// What it says of the criteria below it.
    PlanLabel label;
    std::vector<std::string> zones;
    std::string other_town;
    /// Some of its words are not known, and may qualify the criteria.
    bool is_in_doubt = false;
};

/// A row's cells, as one column of criteria sees them.
struct RowShare {
    std::vector<PlanText> values;
    std::vector<PlanText> sides;
    /// Each with its column's heading.
    std::vector<std::pair<PlanText, std::string>> not_ours;
    Phrase doubt;
};

struct PlanHeader {
    /// None where the table has no header.
    std::vector<PlanColumn> columns;

    /// A column is headed 基準 or the like.
    bool declares_criteria() const;
    /// A column is headed 発表基準, which only a warning has.
    bool is_of_issuing() const;
    /// The warnings are its columns.
    bool has_names() const;
    /// The heading that shows the table to be about something else; else empty.
    std::string business() const;
    /// The columns of criteria where there are several to choose from, as for 警報 and 注意報.
    /// Else one null, for all of a row's values.
    std::vector<const PlanColumn*> lanes() const;
    RowShare share_of(const PlanRow& row, const PlanColumn* lane) const;
    /// Takes on a second row of headings.
    void add_lower(PlanHeader lower);
};

/// Nothing if the row is no header. The first row of a table may be one with any words.
std::optional<PlanHeader> read_plan_header(const PlanRow& row, bool is_first, const PlanArea& area);

} // namespace kijun
