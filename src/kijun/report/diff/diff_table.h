// A diff as one flat table, for CSV.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/model/table.h"

namespace kijun {

/// A row for each thing that differs. Its `subject` says what: `criterion`, `zones`, `area`,
/// `annex`, `cell` or `provisional`.
Table diff_table(const Diff& diff);

} // namespace kijun
