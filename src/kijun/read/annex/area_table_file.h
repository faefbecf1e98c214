// JMA's area table, `area.json`: the areas with their codes, readings and hierarchy.
#pragma once

#include "kijun/model/area_table.h"

#include <optional>

namespace kijun {

/// Nothing for a file that is no area table. Throws InputError for a damaged one.
std::optional<std::vector<ListedArea>> read_area_table(std::string_view bytes,
                                                       const std::string& name);

} // namespace kijun
