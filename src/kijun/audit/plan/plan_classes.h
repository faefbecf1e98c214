// Whether a row that says only 波浪 is a 警報's or a 注意報's, where no cell of its own says so:
// the class may be a heading above the table, or a label somewhere down its margin.
#pragma once

#include "kijun/audit/plan/plan_row.h"

#include <optional>
#include <vector>

namespace kijun {

/// For each row; nothing where it cannot be told. `heading` is the class of the heading above.
std::vector<std::optional<WarningClass>> classes_of_rows(const std::vector<PlanRow>& rows,
                                                         std::optional<WarningClass> heading);

/// The only class, of 警報, 注意報 and 情報, that the phenomenon has.
std::optional<WarningClass> only_class_of(std::string_view phenomenon);

bool has_warning_class(std::string_view phenomenon, WarningClass warning_class);

} // namespace kijun
