// Several areas side by side at one date, row by row, with what differs in meaning marked.
#pragma once

#include "kijun/model/change/change.h"
#include "kijun/store/database.h"

namespace kijun {

struct ComparedCell {
    /// Nothing where the area's sheet has no such row.
    std::optional<CriterionVersion> criterion;
    /// Cells of a row that mean the same have the same number, and the first area's is 0.
    /// A blank and an absent row are alike.
    std::size_t group = 0;
    /// Against the first area, where both have a rule.
    std::vector<ThresholdChange> thresholds;
};

struct ComparedRow {
    Warning warning;
    std::string hazard;
    std::string element;
    std::string zone;
    /// One for each area.
    std::vector<ComparedCell> cells;
    /// The values stand in an annex, and differ from place to place even where the words do not.
    bool in_annex = false;

    bool differs() const;
};

struct ComparedArea {
    Area area;
    RevisionStamp revision;
};

struct AreaComparison {
    std::vector<ComparedArea> areas;
    /// Those in which any area has a rule.
    std::vector<ComparedRow> rows;
};

/// `warning` is as WarningFilter takes it.
AreaComparison compare_sheets(const std::vector<Sheet>& sheets, std::string_view warning = {});

/// Each of `areas` may also be a 府県予報区. Throws Error unless they make two areas or more, each
/// with a revision on or before `at`.
AreaComparison compare_areas(const Database& database, const std::vector<std::string>& areas,
                             Date at, std::string_view warning = {});

} // namespace kijun
