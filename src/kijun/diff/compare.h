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
    /// What `diff` says of the first area's row against this one.
    std::optional<Change> change;
    /// The row may stand in a part of this sheet, or of the first, that is cut off.
    bool is_cut_off = false;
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
    bool is_cut_off() const;
};

struct ComparedArea {
    Area area;
    RevisionStamp revision;
    /// What is said of provisional criteria.
    std::vector<Phrase> provisional_lines;
};

struct AreaComparison {
    std::vector<ComparedArea> areas;
    /// Those in which any area has a rule.
    std::vector<ComparedRow> rows;
    /// Areas of a group that was asked for, which have annexes only.
    std::vector<Area> without_sheet;
};

/// `warning` is as WarningFilter takes it.
AreaComparison compare_sheets(const std::vector<Sheet>& sheets, std::string_view warning = {});

/// Each of `areas` may stand for several. Throws Error unless they make two areas or more, each
/// with a revision on or before `at`.
AreaComparison compare_areas(const Database& database, const std::vector<std::string>& areas,
                             Date at, std::string_view warning = {});

} // namespace kijun
