// What the reader of a diff must know besides its changes: what was not compared and why, whose
// sheets were, and the notes that qualify a whole sheet. In the current language.
#pragma once

#include "kijun/diff/diff.h"

#include <string>
#include <vector>

namespace kijun {

/// How the area's two revisions were compared, and their general notes.
std::vector<std::string> caveats_of(const SheetDiff& diff);

/// Of areas that have no second sheet.
Phrase one_sheet_caveat(const std::vector<Area>& areas);

/// Annexes that were not compared for one reason.
struct GapGroup {
    AnnexGap::Reason reason = AnnexGap::Reason::not_imported;
    /// `別紙1-1, 別紙1-2`
    Phrase annexes;

    Phrase why() const;
    /// `Not compared: the values in 別紙1-1, 別紙1-2 (not imported)`
    Phrase sentence() const;
};

std::vector<GapGroup> grouped_gaps(const std::vector<AnnexGap>& gaps);

/// The annexes of all areas that were not compared, each set of them once.
std::vector<std::string> annex_caveats_of(const Diff& diff);

/// The same for the areas that the new files leave out.
std::vector<std::string> left_out_caveats_of(const Diff& diff);

} // namespace kijun
