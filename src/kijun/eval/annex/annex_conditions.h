// An annex's thresholds for one mesh or one coast, as a condition. The evaluator then treats them
// as it does a sheet's own numbers, with margins, choices and a trace.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/annex/mesh_rules.h"
#include "kijun/eval/question.h"

namespace kijun {

/// `rules` are those of the question's mesh.
AnnexAnswer answer_for_mesh(const std::vector<MeshRule>& rules, const AnnexReference& reference,
                            const Question& question);

/// `level` is the one whose value is meant.
AnnexAnswer answer_for_surge(const AnnexData& annex, int level, const Question& question);

/// 別紙3 names rivers and gauges, and has no levels, so the user is asked.
AnnexAnswer answer_for_flood(const AnnexData& annex, int level);

/// The way in which the question names the rule's river, by name or by number; null if it does not.
const std::string* named_river(const MeshRule& rule, const Question& question);

} // namespace kijun
