// A user's own columns, as they are given back beside kijun's.
#pragma once

#include "kijun/model/table.h"

#include <string>
#include <vector>

namespace kijun {

/// The headings, with `input_` before one that is taken by `ours` or by an earlier one.
std::vector<std::string> own_columns(const std::vector<std::string>& headings,
                                     std::vector<std::string> ours);

/// Null for an empty cell.
std::vector<Value> own_values(const std::vector<std::string>& cells);

} // namespace kijun
