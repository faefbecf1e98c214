// A table with a row of inputs for each area, so that a prefecture checks all its towns at once.
#pragma once

#include "kijun/base/error.h"
#include "kijun/eval/question.h"

namespace kijun {

struct AreaQuestion {
    /// As resolve_area takes it.
    std::string area;
    Question question;
    Location location;
};

/// The table has an `area` column, and any names that Question::set takes. An empty cell gives
/// nothing, and what a row does not give comes from `common`. Headings of other columns are added
/// to `unused`. Throws InputError.
std::vector<AreaQuestion> read_area_questions(std::string_view bytes, const std::string& name,
                                              const Question& common,
                                              std::vector<std::string>& unused);

} // namespace kijun
