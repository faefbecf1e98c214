// A sheet as JSON, for `show`, `export` and the web page.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// `area_code`, `area_name`, `forecast_area` and `as_of`, with which every answer begins.
Json heading_json(const Sheet& sheet);

/// The labels of a criterion, named as in the `criteria` view.
Json labels_json(const Criterion& criterion);

Json condition_json(const Condition& condition);

/// The notes on the whole sheet: `mark`, `text` and `source_line` of each.
Json notes_json(const Sheet& sheet);

/// `quantity`, `ratio`, `starts`, `ends` and `reason` of each.
Json provisionals_json(const std::vector<Provisional>& periods);

/// The heading, the source, and every criterion, footnote, import warning and repaired misprint.
Json sheet_json(const Sheet& sheet);

} // namespace kijun
