// A replay for reading: the spans in which criteria were reached, their counts by year, and what
// the observations could not decide.
#pragma once

#include "kijun/eval/replay/replay.h"
#include "kijun/report/eval/reason.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// `question` is the replay's. Without `lists_spans` only the counts are shown.
std::string render_replay(const Sheet& sheet, const Question& question, const Series& series,
                          const Replay& replay, const Terminal& terminal, bool lists_spans = true);

/// Why the observations do not decide the criterion at some steps.
std::string lack_phrase(const ReplayedCriterion& replayed, Asking asking);

/// A row for each span, for CSV.
Table span_table(const Sheet& sheet, const Series& series, const Replay& replay);

} // namespace kijun
