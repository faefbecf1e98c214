// What a change would have meant: how often the same observations reach a criterion under the
// old rule and under the new.
#pragma once

#include "kijun/eval/engine/weather.h"
#include "kijun/eval/question.h"
#include "kijun/model/change/change.h"

namespace kijun {

/// Gives each change but a rewording its `effect`, unless the question's zones leave its row out.
/// Throws Error as replay does.
void add_effects(SheetDiff& diff, const Sheet& before, const Sheet& after, const Question& question,
                 Weather& weather);

} // namespace kijun
