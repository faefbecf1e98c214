// Counting how long a condition has gone on in a series. A duration is reached at the step that
// completes it, as a rolling sum is, and not from its beginning.
#pragma once

#include "kijun/eval/engine/truth.h"
#include "kijun/model/weather/series.h"

namespace kijun {

/// False where the sheet gives no number, and where the steps are too coarse for its unit.
bool can_count(const Lasting& lasting, const Timeline& timeline);

/// At each step, whether the condition held in the hours or days before it that the duration
/// asks for. It holds on a day if it does at any step of it. The time before the series is unknown.
Truths held_before(const Truths& condition, const Lasting& lasting, const Timeline& timeline);

} // namespace kijun
