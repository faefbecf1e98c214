// What the reader of an answer must know besides its results: the sheet's own notes, how each word
// was taken, what was assumed or inferred, and which input was of no use.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/eval/replay/replay.h"

namespace kijun {

/// The notes that speak of the whole sheet, such as that provisional criteria are in use.
std::vector<Phrase> sheet_notes(const Sheet& sheet);

/// About the question. Without `shows_values` they are alike for many areas.
std::vector<Phrase> answer_notes(const Sheet& sheet, const Evaluation& evaluation,
                                 bool shows_values = true);
std::vector<Phrase> answer_notes(const Sheet& sheet, const Question& question, const Series& series,
                                 const Replay& replay);

} // namespace kijun
