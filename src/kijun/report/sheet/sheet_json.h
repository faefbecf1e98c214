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

/// The heading, the source, and every criterion, footnote and import warning.
Json sheet_json(const Sheet& sheet);

} // namespace kijun
