// The words for a change of an annex, in the current language, which every format shares.
#pragma once

#include "kijun/diff/annex/annex_change.h"

#include <string>
#include <vector>

namespace kijun {

/// `12 changed (9 sooner, 3 later), 1 added`
Phrase row_counts_phrase(const AnnexChange& change);
/// `lowered in 12 meshes, raised in 1 mesh`
Phrase move_counts_phrase(const WarningMove& move, Annex annex);
/// That one side is provisional, which it must be.
Phrase provisional_phrase(const AnnexChange& change);
/// `lowered`, `raised`, or that the criterion came or went.
Phrase way_phrase(std::optional<double> before, std::optional<double> after);
/// `レベル3大雨警報 surface_rain_index`
Phrase subject_phrase(const ValueChange& value);
/// `別紙1-1 rows: 12 changed (9 sooner, 3 later), 1 added`
std::string phrase(const AnnexChange& change);
/// `52354567 changed: レベル3大雨警報 surface_rain_index 14 → 12: reached sooner`
std::string phrase(const AnnexRowChange& change);
/// What an annex's counts leave unsaid: each warning's range before and after, or, of 別紙3 and
/// 別紙4, each row.
std::vector<std::string> remarks_on(const AnnexChange& change);

} // namespace kijun
