// The diff of annexes (別紙): row by row, for one area and annex at a time, so that the whole
// country never has to be in memory.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/annex/annex.h"
#include "kijun/store/annex/annex_loader.h"

namespace kijun {

struct AnnexPair {
    /// One may be null, and then the other's rows are all added or removed.
    const AnnexData* before = nullptr;
    const AnnexData* after = nullptr;
    /// The 1-3 or 1-4 of each side, where known. A レベル4 value that none of them lists does not
    /// apply, so its change makes nothing sooner or later.
    std::vector<const AnnexData*> scopes;
};

/// Nothing if no row differs in a value of a warning that the filter keeps.
std::optional<AnnexChange> diff_annex(const AnnexPair& pair, const WarningFilter& filter,
                                      bool list_cells);

/// The same for the two stored revisions that `options` picks.
std::optional<AnnexChange> diff_annex(AnnexLoader& loader, const Area& area, Annex annex,
                                      const DiffOptions& options);

/// The warnings whose criteria stand in the annex.
std::vector<Warning> warnings_of(Annex annex);

} // namespace kijun
