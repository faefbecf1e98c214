// How each revision of an import differs from the one before it, which is the first thing that
// whoever imported it wants to know.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/ingest/import.h"

namespace kijun {

struct ImportedChanges {
    /// Points into the report.
    const ImportedSheet* sheet = nullptr;
    RevisionChanges changes;
};

/// For each sheet that was stored and has an older revision.
std::vector<ImportedChanges> changes_of_import(const Database& database,
                                               const ImportReport& report);

} // namespace kijun
