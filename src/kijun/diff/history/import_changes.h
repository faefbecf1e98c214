// What an import changes, which is the first thing that whoever imported it wants to know. It is
// the diff across each day on which the import stored something.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/ingest/import.h"

namespace kijun {

/// An entry for each area and date of which a sheet or an annex was stored that follows an older
/// one. `database` has the import.
Diff changes_of_import(const Database& database, const ImportReport& report);

/// The revisions that the import replaced, against those that took their place. `before` is the
/// database without the import, and `after` with it.
Diff replacements_of_import(const Database& before, const Database& after,
                            const ImportReport& report);

} // namespace kijun
