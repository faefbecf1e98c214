// The criteria that an answer could not judge, with what would judge them, so that "none is
// reached" is never taken for "safe".
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/eval/replay/replay.h"
#include "kijun/report/eval/reason.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// Points into an evaluation or a replay.
struct OpenCriterion {
    const Criterion* criterion = nullptr;
    Gaps gaps;
    /// For each missing setting, the names that it can take.
    std::map<std::string, std::vector<std::string>> options;
    /// It reads a value that was given, or is unparsed and so may.
    bool is_touched = false;
};

std::vector<OpenCriterion> open_criteria(const Evaluation& evaluation);
/// Those that are undecided at any step.
std::vector<OpenCriterion> open_criteria(const Replay& replay);

/// The inputs that it lacks, with the quantities of each mesh in place of `grid`.
std::vector<std::string> quantities_lacked(const OpenCriterion& open);

/// Those that no value touches, a line for each phenomenon; empty if there is none.
std::string render_not_judged(const std::vector<OpenCriterion>& open, const Sheet& sheet,
                              Asking asking, const Terminal& terminal);

/// The same in a line or two: their number, their phenomena, and what is not imported.
std::string render_not_judged_briefly(const std::vector<OpenCriterion>& open,
                                      const Terminal& terminal);

/// For each warning: `warning`, `missing` and `phrase`.
Json not_judged_json(const std::vector<OpenCriterion>& open);

/// What must be said beside any count of reached criteria.
Phrase caveat_wording(std::size_t undecided, std::size_t all);

} // namespace kijun
