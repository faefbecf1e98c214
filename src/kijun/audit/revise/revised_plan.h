// A Word plan given back with its edits as tracked changes, and its checks as comments, for a
// person to accept or reject.
#pragma once

#include "kijun/audit/review.h"

#include <string>
#include <string_view>

namespace kijun {

/// `bytes` are those that were reviewed. Throws InputError if they are not a Word document.
std::string revised_plan(const PlanReview& review, std::string_view bytes);

} // namespace kijun
