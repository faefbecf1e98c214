// What has been imported, what a removal takes and what a retirement records, as tables for both
// front doors.
#pragma once

#include "kijun/ingest/removal.h"
#include "kijun/model/table.h"
#include "kijun/store/area/areas.h"

#include <vector>

namespace kijun {

/// `is_worded` gives the kinds in the reader's language, and not as a script expects them.
Table imports_table(const std::vector<ImportedFile>& files, bool is_worded);
Table removal_table(const Removal& plan, bool is_worded);

/// A row for each successor of a retired area.
Table retirement_table(const StoredArea& area);

} // namespace kijun
