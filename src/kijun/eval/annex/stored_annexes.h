// The annexes in the database as the evaluator's source. It loads only what the question calls
// for, so that an evaluation without a mesh or a grid reads no mesh.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/eval/question.h"
#include "kijun/store/database.h"

namespace kijun {

/// The annexes of the sheet's area that are in force on the question's day. `database` must outlive
/// the result. Throws Error if the question has a mesh that is not the area's.
AnnexLookup stored_annexes(const Database& database, const Sheet& sheet, const Question& question);
/// The same from a shelf of that day.
AnnexLookup stored_annexes(const std::shared_ptr<AnnexShelf>& shelf, const Sheet& sheet,
                           const Question& question);

/// The values that a question with a file gives a mesh. A typed 60分雨量 stands in for the file's,
/// and what is typed for a single mesh comes first.
std::optional<MeshWeather> values_at(const Question& question, Mesh mesh);

using AnalysisLookup =
    std::function<AnnexAnswer(const Criterion&, const AnnexReference&, const MeshAnalysis&)>;

/// The same for one analysis after another, in place of the question's own.
AnalysisLookup stored_annexes_over_time(const std::shared_ptr<AnnexShelf>& shelf,
                                        const Sheet& sheet, const Question& question);

} // namespace kijun
