// The thresholds of many places, with a row or an object for each.
#pragma once

#include "kijun/eval/sites/sites.h"
#include "kijun/report/writers/json.h"

namespace kijun {

enum class SitesShape {
    for_reading, ///< a column for each threshold, under headings in the current language
    for_scripts, ///< the same with `area_code`, `area_name`, `mesh`, `as_of` and `note`
    narrow,      ///< for a terminal: the thresholds are the lines of one column
};

/// The file's own columns, the area and the mesh, the thresholds, the sheet's date and a note.
Table sites_table(const Sites& sites, SitesShape shape = SitesShape::for_reading);

/// One element of sites_json.
Json site_json(const Sites& sites, std::size_t row);
Json sites_json(const Sites& sites);

} // namespace kijun
