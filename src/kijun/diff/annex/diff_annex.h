// The diff of annexes (別紙): row by row, for one area and annex at a time, so that the whole
// country never has to be in memory.
#pragma once

#include "kijun/diff/annex/annex_sides.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/annex/annex.h"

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

/// The same for stored revisions; the change has no area yet. Where the old side stands for no
/// date, a first revision is only the first that is known, which does not make its rows new.
std::optional<AnnexChange> diff_annex(const AnnexSides& sides, Annex annex,
                                      const WarningFilter& filter, bool list_cells);

/// The warnings whose criteria stand in the annex.
std::vector<Warning> warnings_of(Annex annex);

} // namespace kijun
