// An evaluation for a person in a hurry: what is reached, what is undecided and what would settle
// it, and how far away the next threshold is.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// With `explain`, the trace of each criterion in place of the summary.
std::string render_evaluation(const Sheet& sheet, const Evaluation& evaluation,
                              const Terminal& terminal, bool explain = false);

/// A row for each result, for CSV.
Table evaluation_table(const Sheet& sheet, const Evaluation& evaluation);

/// The same columns for a place that could not be judged: one row, which is unknown.
Table unjudged_table(const Area& area, const Phrase& problem);

/// The unknown results that a value bears on, or may, most severe first.
std::vector<const Result*> undecided_results(const Evaluation& evaluation);

} // namespace kijun
