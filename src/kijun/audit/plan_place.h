// Where something stands in a town's document: for a person, and to the byte for a program.
#pragma once

#include "kijun/formats/grid.h"

#include <compare>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace kijun {

/// Numbers count from 1, and are 0 where they do not apply.
struct PlanPlace {
    /// Of a workbook with several.
    std::string worksheet;
    int page = 0;
    /// On its page; in the document, where there are no pages.
    int table = 0;
    /// In its table.
    int row = 0;
    /// Row::line.
    int line = 0;
    /// The nearest above.
    std::string heading;
};

/// Bytes of `grids[grid].rows[row].cells[cell]`.
struct PlanSpan {
    std::size_t grid = 0;
    std::size_t row = 0;
    std::size_t cell = 0;
    std::size_t begin = 0;
    std::size_t end = 0;

    auto operator<=>(const PlanSpan&) const = default;
};

/// The places of one grid's rows. The grid must outlive it.
class PlanPlaces {
public:
    PlanPlaces(const Grid& grid, std::string worksheet);

    /// `row` is a position in Grid::rows.
    PlanPlace of(std::size_t row) const;
    /// A page's number, or a title that the pages repeat. These break into tables and sentences.
    bool is_running_head(std::size_t row) const { return heads_[row]; }

private:
    const Grid& grid_;
    std::string worksheet_;
    std::vector<bool> heads_;
    std::vector<PlanPlace> places_;
    /// By row, for those that have been looked at; empty for one that is no heading.
    mutable std::map<std::size_t, std::string> headings_;
};

/// What PlanPlace::worksheet says of one of a file's grids.
std::string worksheet_of(const std::vector<Grid>& grids, std::size_t grid, const std::string& file);

} // namespace kijun
