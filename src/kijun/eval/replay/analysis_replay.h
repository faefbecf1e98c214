// A replay of JMA's 1 km analyses. A year has 50,000 files, so each is judged and let go.
#pragma once

#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/eval/replay/replay_files.h"

namespace kijun {

/// Fills the series and the replay of `result`, from its sheet and its question. A time without a
/// file is unknown. Throws InputError for a bad file, and for two of one time.
void replay_analyses(const std::shared_ptr<AnnexShelf>& shelf,
                     const std::vector<WeatherFile>& files, ReplayedFiles& result);

} // namespace kijun
