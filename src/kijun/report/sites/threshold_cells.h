// A site's thresholds as the cells of one row. A threshold that is one number stays a number, so
// that Excel can sort by it; any other is given in the sheet's words.
#pragma once

#include "kijun/eval/sites/sites.h"
#include "kijun/model/table.h"

#include <string>
#include <vector>

namespace kijun {

struct ThresholdCell {
    std::string warning;
    /// `暴風警報 平均風速(m/s)`. No two of a site have the same.
    std::string heading;
    Value value;
};

/// Where the site's areas, zones or rivers differ, a cell has a line for each.
std::vector<ThresholdCell> threshold_cells(const PlacedSite& site, Date day);

} // namespace kijun
