// The words of a plan as they are read, across the ends of lines and past page numbers, so that a
// name is found wherever it is broken.
#pragma once

#include "kijun/audit/plan_place.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

using PlanSpans = std::vector<PlanSpan>;

std::string_view words_at(const std::vector<Grid>& grids, const PlanSpan& span);
/// Empty unless the document is Word's. Equal for the rows that a merged cell reaches into.
TextOrigins origins_at(const std::vector<Grid>& grids, const PlanSpan& span);

/// Pieces of the document that follow on from each other.
struct TextFlow {
    PlanSpans pieces;
    /// Theirs, with nothing between.
    std::string text;

    /// Where these bytes of `text` stand in the document.
    PlanSpans spans_between(std::size_t begin, std::size_t end) const;
};

/// Those of one grid, with its margins, in which a warning's name could stand. A merged cell of a
/// Word document comes once.
std::vector<TextFlow> flows_with_names(const std::vector<Grid>& grids, std::size_t grid,
                                       const PlanPlaces& places);

} // namespace kijun
