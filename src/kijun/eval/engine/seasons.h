// Whether a season is on. The calendar settles a dated one; a named one, which the sheets do not
// date, is unknown until the user says.
#pragma once

#include "kijun/eval/engine/truth.h"
#include "kijun/model/weather/series.h"

#include <optional>
#include <string_view>
#include <vector>

namespace kijun {

/// `冬期`, `冬季`, `winter`, or with the user's dates: `晩霜期=4/1~5/31`, `晩霜期(4月~5月)`.
/// Nothing for `none`.
/// A name that is not one of the usual four is kept as it is. Throws Error for bad dates.
std::optional<Period> parse_season(std::string_view text);

/// A season as parse_season reads it.
std::string to_string(const Period& season);

/// Whether any sheet may have a season of this name.
bool is_usual_season(std::string_view name);

/// Whether the calendar alone cannot settle the period.
bool needs_name(const Period& period);

/// `given` is Question::seasons.
Truths in_season(const InSeason& season, const std::optional<std::vector<Period>>& given,
                 const Timeline& timeline);

} // namespace kijun
