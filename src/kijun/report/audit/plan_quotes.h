// A plan's own words and places, as they are printed in the 新旧対照表 and the list to check.
#pragma once

#include "kijun/audit/review.h"
#include "kijun/report/writers/marked_text.h"

#include <string>
#include <vector>

namespace kijun {

/// The page, the sections and the nearest heading, a line for each.
std::string citation_lines(const Citation& citation);

/// Widened to whole sentences, in order, and with none over another.
PlanSpans whole_sentences(const std::vector<Grid>& grids, PlanSpans spans);

struct EditedQuote {
    Runs before;
    Runs after;
};

/// The words of `spans` without and with the edits, which are marked. `spans` are in order.
EditedQuote quote_edited(const std::vector<Grid>& grids, const PlanSpans& spans,
                         const std::vector<const PlanEdit*>& edits);

} // namespace kijun
