// The rows behind the view `threshold_changes`, which are the diff's own pairs of numbers.
#pragma once

#include "kijun/store/database.h"

namespace kijun {

/// Pairs the numbers of every revision that is new, or has another before it than it had.
/// `database` is in a transaction.
void update_threshold_changes(const Database& database);

} // namespace kijun
