// The words for a change of an annex, in the current language, which every format shares.
#pragma once

#include "kijun/diff/annex/annex_change.h"

#include <string>
#include <string_view>

namespace kijun {

/// `別紙1-1`, `別添`
std::string annex_label(std::string_view annex);

/// `12 changed (9 sooner, 3 later), 1 added`
Phrase row_counts_phrase(const AnnexChange& change);
/// `レベル3大雨警報 surface_rain_index`
Phrase subject_phrase(const ValueChange& value);
/// `別紙1-1 rows: 12 changed (9 sooner, 3 later), 1 added`
std::string phrase(const AnnexChange& change);
/// `52354567 changed: レベル3大雨警報 surface_rain_index 14 → 12: reached sooner`
std::string phrase(const AnnexRowChange& change);

} // namespace kijun
