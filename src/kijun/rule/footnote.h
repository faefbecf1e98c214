// What a footnote changes about the criteria that carry its mark. Notes of other kinds have no
// meaning here, and are kept as text.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/rule/rule.h"

#include <utility>

namespace kijun {

struct FootnoteMeaning {
    /// 「甲」と「乙」は海上。
    std::vector<std::pair<std::string, ZoneKind>> zone_kinds;
    /// A note that only says 海上, of whatever zone carries its mark.
    std::optional<ZoneKind> marked_zone_kind;
    /// 甲(アメダス)の観測値は15m/sを目安とする. The quantity comes from the context.
    std::vector<StationValue> station_values;
};

/// `text` is normalized, without the note's own mark.
FootnoteMeaning parse_footnote(std::string_view text, const RuleContext& context);

} // namespace kijun
