// How a rule that points into an annex gets its values. The evaluator knows no database: it asks,
// and is given either a condition to evaluate or a finished answer.
#pragma once

#include "kijun/eval/engine/trace.h"
#include "kijun/model/sheet/sheet.h"

#include <functional>

namespace kijun {

struct AnnexAnswer {
    /// The annex's thresholds, to be compared with the question's values.
    std::optional<Condition> condition;
    /// Holds in addition to the condition, or alone if there is none.
    Truth truth = Truth::yes;
    /// What would settle `truth`, if it is unknown.
    std::vector<std::string> inputs;
    /// These four are as in a Trace.
    Phrase note;
    Phrase obstacle;
    Phrase notice;
    bool is_asked = false;
    std::optional<Date> as_of;
    std::shared_ptr<const AreaFinding> finding;
    /// The rivers that the answer covers, apart from those in the condition.
    std::vector<std::string> rivers;
    /// In place of `truth`, where the meshes have values for each step of a replay.
    std::optional<Truths> steps;
};

using AnnexLookup = std::function<AnnexAnswer(const Criterion&, const AnnexReference&)>;

/// The warning whose value the reference points at, and its level: レベル3高潮 uses レベル4's.
std::string warning_meant(const Criterion& criterion, const AnnexReference& reference);
int level_meant(const Criterion& criterion, const AnnexReference& reference);

/// Whether the annex has values for meshes, as 別紙1, 別紙2 and the 別添 do.
bool is_by_mesh(const AnnexReference& reference);
/// The quantities of each mesh that the reference is about; none unless it is by mesh.
std::vector<std::string> mesh_inputs(const Criterion& criterion, const AnnexReference& reference);
/// `別紙1-1`, `別添`
std::string annex_meant(const AnnexReference& reference);

/// The source for a sheet that stands alone.
AnnexAnswer annex_not_imported(const Criterion& criterion, const AnnexReference& reference);

/// Whether a value that will be reached in `hours` falls under the lead time.
bool is_due(const LeadTime& lead_time, double hours);

} // namespace kijun
