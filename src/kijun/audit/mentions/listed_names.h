// Names whose class stands in an earlier sentence, and whose phenomena are the items below it:
// `次の警報が発表されたとき。①大雨 ②洪水`. No run of words holds such a name whole.
#pragma once

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/audit/plan_place.h"

#include <cstddef>
#include <vector>

namespace kijun {

struct ListedName {
    NameInText name;
    /// The item's own words.
    PlanSpan span;
};

std::vector<ListedName> find_listed_names(const Grid& grid, std::size_t grid_index);

} // namespace kijun
