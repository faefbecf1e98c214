// What comes next if the weather worsens: for each kind of warning, the mildest criterion that is
// not reached only because a number falls short.
#pragma once

#include "kijun/eval/evaluate.h"

namespace kijun {

/// Whether other numbers alone could turn a trace that is not met: it is not out of season, in
/// another zone, or held back by a judgement of no.
bool is_within_reach(const Trace& trace);

/// Most severe first.
std::vector<const Result*> next_thresholds(const Evaluation& evaluation);

/// Current ones before superseded ones, most severe first, and otherwise in the sheet's order.
std::vector<const Result*> results_with(const Evaluation& evaluation, Verdict verdict);

} // namespace kijun
