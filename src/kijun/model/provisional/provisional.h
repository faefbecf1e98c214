// Provisional criteria (暫定基準): for a time, an area's thresholds of one index are a share of the
// published ones.
#pragma once

#include "kijun/base/date.h"

#include <optional>
#include <string>

namespace kijun {

/// One period of one area and index. Those of an area and index never overlap.
struct Provisional {
    /// `soil_water_index`, `surface_rain_index` or `runoff_index`
    std::string quantity;
    /// 1 says that there are no provisional criteria, whatever a note says.
    double ratio = 1;
    Date starts;
    /// The first day on which it no longer holds.
    std::optional<Date> ends;
    std::string reason;

    bool holds_on(Date day) const { return starts <= day && (!ends || day < *ends); }
    bool operator==(const Provisional&) const = default;
};

} // namespace kijun
