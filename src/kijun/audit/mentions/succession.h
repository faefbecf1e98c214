// Which names of warnings are in use on a day, and what took the place of those that are not.
// The succession is from press reports and JMA's warning codes; JMA's own table has not been seen.
#pragma once

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/base/date.h"
#include "kijun/base/phrase.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class NameStatus {
    current,
    renamed, ///< out of use, with one successor
    choose,  ///< out of use, or may be, and a person must decide
    unknown, ///< looks like a warning's name, and was none up to that day
};

constexpr NameStatus name_statuses[] = {NameStatus::current, NameStatus::renamed,
                                        NameStatus::choose, NameStatus::unknown};

std::string_view to_string(NameStatus status);

struct NameStanding {
    NameStatus status = NameStatus::current;
    /// For an unknown name: those that may be meant.
    std::vector<std::string> successors;
    /// How to choose, or what is wrong with the name.
    Phrase advice;
};

/// The day on which the names with levels came into use.
constexpr Date renaming_day{2026, 5, 28};

NameStanding standing_of(const NameInText& name, const Date& at);
NameStanding standing_of(const Warning& warning, std::string_view hazard, const Date& at);

/// The names, old, new and mistaken, that are not made of a phenomenon and a class.
const std::vector<std::string_view>& bulletin_names();

} // namespace kijun
