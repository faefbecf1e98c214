// The parts of a change in a few English words each, for the terminal and for CSV.
#pragma once

#include "kijun/diff/diff.h"

#include <string>
#include <vector>

namespace kijun {

/// `20`, or `-4~-5` for a band.
std::string value_text(const Comparison& comparison);

/// `wind_speed 20 → 18 m/s: reached sooner`
std::string phrase(const ThresholdChange& change);
/// `lead time: within 2 h → within 3 h: reached sooner`
std::string phrase(const Detail& detail);
/// `zone split: 海上 → 外海, 内海`
std::string phrase(const ZoneChange& change);
/// `office: 甲地方気象台 → 乙地方気象台`
std::string phrase(const HeadingChange& change);
/// `別紙1-1: 12 rows changed (9 sooner, 3 later), 1 added`
std::string phrase(const AnnexChange& change);
/// `52354567 changed: レベル3大雨警報 表面雨量指数基準 14 → 12: reached sooner`
std::string phrase(const AnnexRowChange& change);

/// Everything that is known of the change besides its two texts, one phrase for each.
std::vector<std::string> remarks_on(const Change& change);

/// What the reader must know about how the area's two revisions were compared.
std::vector<std::string> caveats_of(const SheetDiff& diff);

} // namespace kijun
