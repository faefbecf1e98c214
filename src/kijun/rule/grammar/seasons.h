// The words that say when in the year a condition applies: 冬期, 11月~4月, 4月15日以降の晩霜.
#pragma once

#include "kijun/rule/tokens/cursor.h"

namespace kijun::grammar {

bool at_season(const Cursor& cursor);

/// One period or a list of them. In a row about frost, a date with one end needs no name.
InSeason read_season(Cursor& cursor, bool about_frost);

} // namespace kijun::grammar
