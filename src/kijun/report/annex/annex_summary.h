// The values of a row's annex, as `show` and the web page give them beside the rule.
#pragma once

#include "kijun/eval/annex/annex_summary.h"
#include "kijun/report/writers/json.h"

namespace kijun {

using AnnexSummaries = std::vector<std::optional<AnnexSummary>>;

/// `surface_rain_index 14 to 20`
Phrase ranges_phrase(const std::vector<AnnexRange>& ranges);
/// `quantity`, `rain_1h`, `min` and `max` of each.
Json ranges_json(const std::vector<AnnexRange>& ranges);

/// A line for each criterion, and an empty one where there is no annex: what render_sheet adds.
std::vector<std::string> annex_lines(const AnnexSummaries& summaries);

/// sheet_json, with a field `annex` in each criterion that points into one.
Json sheet_json(const Sheet& sheet, const AnnexSummaries& summaries);

/// For an area without a sheet: annex, as_of, warning, element, and the line of annex_lines.
Table annexes_table(const AreaAnnexes& annexes);
/// The same as a list of objects: `warning`, `element`, and `annex` as in sheet_json.
Json annexes_json(const AreaAnnexes& annexes);

} // namespace kijun
