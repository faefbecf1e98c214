// A diff for scripts and for the web page.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// `changes`, `grid_changes`, `zone_changes` and `area_changes`; then `areas`, the revisions that
/// were compared, and `not_compared`.
Json diff_json(const Diff& diff);

Json thresholds_json(const std::vector<ThresholdChange>& changes);

/// `area_code`, `area_name` and `forecast_area`.
Json area_json(const Area& area);

} // namespace kijun
