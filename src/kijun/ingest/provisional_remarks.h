// What an import must say about provisional criteria: the values that it has just stored may not
// be the ones in force.
#pragma once

#include "kijun/ingest/import.h"

namespace kijun {

/// Adds a warning for each of the report's sheets and annexes that provisional criteria bear on.
void remark_on_provisionals(const Database& database, ImportReport& report);

} // namespace kijun
