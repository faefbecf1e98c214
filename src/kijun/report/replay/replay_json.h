// A replay as JSON, for `replay` and the web page.
#pragma once

#include "kijun/eval/replay/replay.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// `question` is the replay's.
Json replay_json(const Sheet& sheet, const Question& question, const Series& series,
                 const Replay& replay);

/// For a chart: each quantity that the replay's rules compared, with its thresholds and at most
/// `most_points` points. A point has the time of its first step, and the least and the greatest
/// value of its steps, which are null where there is none.
Json chart_json(const Replay& replay, Weather& weather, std::size_t most_points = 1500);

} // namespace kijun
