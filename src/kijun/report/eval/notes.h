// What the reader of an answer must know besides its results: the sheet's own notes, how each word
// was taken, what was assumed or inferred, and which input was of no use.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/eval/replay/replay.h"

namespace kijun {

/// What speaks of the whole sheet on that day: its general notes, any provisional criteria, and
/// that it is superseded.
std::vector<Phrase> sheet_notes(const Sheet& sheet, Date day);

/// What the annexes add to those, for the criteria that the question is about.
std::vector<Phrase> annex_notices(const Evaluation& evaluation);

/// What the readings of these columns leave unseen.
Phrase sampling_note(const std::vector<std::string>& columns, const Timeline& timeline);

/// About the question. Without `shows_values` they are alike for many areas, and so lack the
/// annex_notices.
std::vector<Phrase> answer_notes(const Sheet& sheet, const Evaluation& evaluation,
                                 bool shows_values = true);
std::vector<Phrase> answer_notes(const Sheet& sheet, const Question& question, const Series& series,
                                 const Replay& replay);

} // namespace kijun
