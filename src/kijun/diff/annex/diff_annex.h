// The diff of annexes (別紙): row by row, for one area and annex at a time, so that the whole
// country never has to be in memory.
#pragma once

#include "kijun/diff/annex/annex_change.h"
#include "kijun/diff/warning_filter.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

/// Each side has the annex first, and then its 1-3 or 1-4 if that is known. A レベル4 value that
/// neither list has does not apply, so its change makes nothing sooner or later.
struct AnnexPair {
    /// Empty where the annex is new, so that all its rows are added.
    AreaAnnexes before;
    AreaAnnexes after;
    /// Rows that `after` lacks are missing, and not removed.
    bool after_is_partial = false;
};

/// Nothing if no row differs in a value of a warning that the filter keeps.
std::optional<AnnexChange> diff_annex(AnnexPair pair, const WarningFilter& filter, Listing listing);

/// The warnings whose criteria stand in the annex.
std::vector<Warning> warnings_of(Annex annex);

} // namespace kijun
