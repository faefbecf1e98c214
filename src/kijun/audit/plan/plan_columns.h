// The header of a plan's table, and what it says of the cells under it.
#pragma once

#include "kijun/audit/plan/plan_area.h"
#include "kijun/audit/plan/plan_label.h"

#include <optional>
#include <vector>

namespace kijun {

struct PlanColumn {
    enum class Role {
        unknown,
        name,        ///< 種類, 市町村
        criterion,   ///< 発表基準
        explanation, ///< 概要, 備考, 改正前
        business,    ///< 配備体制, 年月日
    };
    Role role = Role::unknown;
    /// Where the table has columns for several classes.
    std::optional<WarningClass> warning_class;
    /// The warning, element or zone that it is for.
    PlanLabel label;
    /// The town that it is for, as written.
    std::string town;

    /// Whether its cells mean something else than those of another column would.
    bool is_particular() const;
};

struct PlanHeader {
    /// One for each cell, empty ones too.
    std::vector<PlanColumn> columns;
    /// Of all its rows: `注意報名 | 発表基準`.
    std::optional<WarningClass> warning_class;

    /// The table is about something else, whatever warnings it mentions.
    bool is_other_table() const;
    bool has(PlanColumn::Role role) const;
    /// The column of each cell in a row whose values begin at `first_value`; empty where merged
    /// cells leave that in doubt.
    std::vector<const PlanColumn*> columns_of(const std::vector<const Cell*>& row,
                                              std::size_t first_value) const;
};

/// Nothing for a row that is no header.
std::optional<PlanHeader> read_plan_header(const std::vector<const Cell*>& row,
                                           const PlanArea& area);

} // namespace kijun
