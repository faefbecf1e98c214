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

/// One area on one row of a table of many, with worded headings. Rows of further areas can be
/// appended.
Table evaluation_overview(const Sheet& sheet, const Evaluation& evaluation);

/// What goes under that table; adds those that `notes` lacks.
void add_overview_notes(const Sheet& sheet, const Evaluation& evaluation,
                        std::vector<std::string>& notes);

} // namespace kijun
