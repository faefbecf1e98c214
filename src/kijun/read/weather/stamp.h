// Time stamps as JMA, spreadsheets and scripts write them.
#pragma once

#include "kijun/model/weather/series.h"

#include <string_view>

namespace kijun {

struct Stamp {
    Minute minute = 0;
    /// False for a date alone.
    bool has_clock = false;
};

/// `2026-06-01T09:00`, `2026/6/1 9:00:00`, `令和8年6月1日9時`, or a date. `24:00` is the next
/// day's 0:00, and a stamp with `Z` or an offset is moved to JST. Throws Error for anything else.
Stamp parse_stamp(std::string_view text);

} // namespace kijun
