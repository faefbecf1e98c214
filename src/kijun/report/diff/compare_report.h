// Areas side by side, for the terminal, as a table for CSV, and as JSON.
#pragma once

#include "kijun/diff/compare.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// A rule that all areas share is written once. Areas that do not fit beside each other get a
/// line each.
std::string render_comparison(const AreaComparison& comparison, const Terminal& terminal = {});

/// A row for each criterion and a column for each area, then a row of notes if there are any.
Table comparison_table(const AreaComparison& comparison);

Json comparison_json(const AreaComparison& comparison, Phrases phrases = Phrases::without);

} // namespace kijun
