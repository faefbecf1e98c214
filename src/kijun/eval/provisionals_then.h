// Observed weather is held against the criteria of one day, and other provisional criteria may have
// held when it was observed. Against today's, it could then miss a criterion that it did reach.
#pragma once

#include "kijun/eval/question.h"
#include "kijun/store/area/areas.h"

#include <functional>
#include <string>
#include <vector>

namespace kijun {

struct ObservedDays {
    Date first;
    Date last;
    /// Whether there are values of the quantity.
    std::function<bool(const std::string&)> has;
};

/// `has` for JMA's analyses.
inline bool is_in_analyses(const std::string& quantity) {
    return quantity == "soil_water_index";
}

/// Says how the provisional criteria of the observed days differ from those of the question's day.
/// Throws Error instead if they were lower then, and the user has chosen no day.
std::vector<Phrase> check_provisionals_then(const Database& database, const StoredArea& area,
                                            const Question& question, const ObservedDays& observed);

} // namespace kijun
