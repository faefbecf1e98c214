// What a database holds, as tables. `where` is an area, a 府県予報区, or empty for all.
#pragma once

#include "kijun/model/table.h"
#include "kijun/store/database.h"

#include <string_view>

namespace kijun {

/// A row for each area. One with only annexes has no revisions, and the dates of its annexes. If
/// any is retired, there are columns for that.
Table list_areas(const Database& database, std::string_view where);

/// A row for each revision of a sheet, under the name that it was published with.
Table list_revisions(const Database& database, std::string_view where);

/// A row for each revision of each annex.
Table list_annex_revisions(const Database& database, std::string_view where);

} // namespace kijun
