// Which criteria of a sheet a set of weather values reaches, and why. It says that a criterion is
// reached, never that a warning is issued.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/engine/trace.h"
#include "kijun/eval/question.h"
#include "kijun/model/sheet/sheet.h"

namespace kijun {

enum class Verdict { met, not_met, unknown, no_criterion };

std::string_view to_string(Verdict verdict);
Verdict verdict_of(Truth truth);

struct Result {
    Criterion criterion;
    Verdict verdict = Verdict::no_criterion;
    /// Empty unless the verdict is unknown.
    Gaps gaps;
    /// The rule reads one of the values that were given, or one that they bound.
    bool touched = false;
    /// It is a criterion from before 2026-05-28, and the question is about a later day.
    bool superseded = false;
    /// Nothing for a blank.
    std::optional<Trace> trace;
};

struct Evaluation {
    Question question;
    /// One for each row of the sheet that the question's zones keep, in the sheet's order.
    std::vector<Result> results;
    /// About the question: a value that no rule reads, a zone that the area lacks.
    std::vector<Phrase> warnings;
    /// Values that some rule can read, but that none did: it is for another zone, or has a better.
    std::vector<std::string> unneeded;
};

/// The day on which the warnings with levels took the place of the old sheets and their 別添.
constexpr Date levels_begin{2026, 5, 28};
bool is_superseded(const Sheet& sheet, const Criterion& criterion, Date day);

/// Without `annexes`, rules that point into an annex are unknown.
/// Throws Error for a zone, season or river that the sheet cannot place.
Evaluation evaluate(const Sheet& sheet, const Question& question, const AnnexLookup& annexes = {});

} // namespace kijun
