// Some tables hold only what follows from the others, so that a view need not work it out for each
// row. Every commit brings them up to date.
#pragma once

#include "kijun/store/database.h"

namespace kijun {

/// Call it to query the views of a Transaction's database before the commit.
void update_derived_tables(const Database& database);

} // namespace kijun
