// When a series of observations reached a sheet's criteria: the spans, their peaks, and the
// criteria that the series could not decide.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/engine/trace.h"
#include "kijun/eval/engine/weather.h"
#include "kijun/eval/question.h"
#include "kijun/model/sheet/sheet.h"

#include <map>

namespace kijun {

/// The value that went furthest in the direction of its threshold.
struct Peak {
    Comparison comparison;
    double value = 0;
    /// False where a gap may hide a value that goes further.
    bool exact = true;
    std::size_t step = 0;
};

/// A run of steps at which a criterion is met. Both ends belong to it.
struct Span {
    std::size_t first = 0;
    std::size_t last = 0;
    /// One for each quantity that helped to meet it, in the rule's order.
    std::vector<Peak> peaks;
};

struct ReplayedCriterion {
    Criterion criterion;
    std::vector<Span> spans;
    /// Steps at which it is met, and at which it is unknown. At the rest it is not met.
    std::size_t met_steps = 0;
    std::size_t unknown_steps = 0;
    /// Of the unknown steps, those for which the files have no row.
    std::size_t absent_steps = 0;
    /// Of the inputs that would settle the others, the ones that the series lacks altogether...
    std::vector<std::string> missing;
    /// ...and the ones that it has, but not at those steps.
    std::vector<std::string> incomplete;
    std::vector<Phrase> obstacles;
    /// The series has one of the inputs that the rule reads.
    bool touched = false;
    /// The comparisons whose quantity the series has, to draw on a chart.
    std::vector<Comparison> thresholds;
    /// Zones and stations that the rule names, and that the series was taken to stand for.
    std::vector<std::string> qualifiers;
    /// What the values that it compares rest on.
    std::vector<Inference> inferences;
    /// The seasons of the rule that the sheet does not date.
    std::vector<std::string> seasons;
    /// The columns that it reads and that hold only readings, between which it may have been met.
    std::vector<std::string> sampled;
    /// The days on which it is met at any step, by year.
    std::map<int, std::size_t> days;

    /// Whether the series shows that it was met at no time.
    bool is_ruled_out() const { return spans.empty() && unknown_steps == 0 && sampled.empty(); }
};

struct Replay {
    /// One for each row that is not blank and that the question's zones keep, in the sheet's order.
    std::vector<ReplayedCriterion> criteria;
    std::vector<Phrase> warnings;
};

/// `weather` is made of the series and the question's values, and can serve several sheets.
/// Throws Error for a zone, season or river that the sheet cannot place, and for a season
/// without dates.
Replay replay(const Sheet& sheet, const Question& question, Weather& weather,
              const AnnexLookup& annexes = {});

} // namespace kijun
