// A diff for scripts and for the web page.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// The page gets each thing in words too, in the current language. A script gets the same JSON in
/// any language.
enum class Phrases { without, with };

/// `changes`, `grid_changes`, `zone_changes` and `area_changes`; then `areas`, the revisions that
/// were compared, `not_compared` and `annexes_not_compared`.
Json diff_json(const Diff& diff, Phrases phrases = Phrases::without);

Json thresholds_json(const std::vector<ThresholdChange>& changes,
                     Phrases phrases = Phrases::without);

/// `area_code`, `area_name` and `forecast_area`.
Json area_json(const Area& area);

} // namespace kijun
