// A diff for scripts and for the web page.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// The page gets each thing in words too, in the current language. A script gets the same JSON in
/// any language.
enum class Phrases { without, with };

/// `differs`; `changes`, `grid_changes`, `provisional_changes`, `zone_changes` and `area_changes`;
/// then `areas`, the revisions that were compared, `not_compared` and `annexes_not_compared`.
Json diff_json(const Diff& diff, Phrases phrases = Phrases::without);

/// Adds what the change does to the rule as a whole and to each number: `reached`, `examples` and
/// `thresholds`.
void add_effect_json(const Change& change, Phrases phrases, Json& json);

/// `area_code`, `area_name` and `forecast_area`.
Json area_json(const Area& area);

} // namespace kijun
