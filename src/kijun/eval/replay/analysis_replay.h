// A replay of JMA's 1 km analyses. A year has 50,000 files, so each is judged and let go.
#pragma once

#include "kijun/eval/replay/replay.h"
#include "kijun/ingest/inputs.h"
#include "kijun/store/database.h"

namespace kijun {

struct ReplayedSeries {
    /// Of analyses, it has the times and no columns.
    Series series;
    Replay replay;
};

/// Whether the first of the files is GRIB2. Standard input never is: looking would use it up.
bool holds_analyses(const std::vector<InputFile>& files);

/// Holds each analysis against the annexes of the sheet's area. A time without a file is unknown.
/// `question.mesh_values` is not null. Throws InputError for a bad file, and for two of one time.
ReplayedSeries replay_analyses(const Database& database, const Sheet& sheet,
                               const Question& question, const std::vector<InputFile>& files);

} // namespace kijun
