// The one set of words for a change, in the current language. The terminal, CSV, the page and the
// 新旧対照表 differ only in which of them they show.
#pragma once

#include "kijun/diff/diff.h"

#include <string>
#include <vector>

namespace kijun {

Phrase kind_phrase(ChangeKind kind);
/// `what`, followed by the direction if there is one.
std::string with_direction(const Phrase& what, std::optional<Reached> reached);
/// Each example, with the side that it alone reaches.
Phrase examples_phrase(const Reach& reach);

/// `wind_speed 20 → 18 m/s`
Phrase movement_phrase(const ThresholdChange& change);
/// `lead time`
Phrase detail_name(Detail::Kind kind);
Phrase heading_name(HeadingChange::Kind kind);

/// `wind_speed 20 → 18 m/s: reached sooner`
std::string phrase(const ThresholdChange& change);
/// `lead time: within 2 h → within 3 h: reached sooner`
std::string phrase(const Detail& detail);
/// `zones split: 海上 → 外海, 内海`
std::string phrase(const ZoneChange& change);
/// `office: 甲地方気象台 → 乙地方気象台`
std::string phrase(const HeadingChange& change);
/// `in the observations: 1 time (3 hours) → 2 times (5 hours)`
std::string phrase(const Effect& effect);

/// Whether the rule as a whole is reached sooner or later; empty where there is nothing to say.
Phrase verdict_phrase(const Change& change);
/// What took the row's place across the layouts, what moves with it, and how it was read.
std::vector<std::string> circumstances_of(const Change& change);
/// Everything that is known of the change besides its two texts, one phrase for each.
std::vector<std::string> remarks_on(const Change& change);

} // namespace kijun
