// When two wordings, two conditions or two sheets count as the same. Import uses this to tell a
// repeat from a conflict, and diff to tell noise from a change.
#pragma once

#include "kijun/model/sheet/sheet.h"

#include <optional>
#include <string>
#include <string_view>

namespace kijun {

/// Equal for normalized texts that differ only in spacing, commas, and the spelling of units,
/// signs and item numbers (`氷点下4度` and `-4℃`, `(1)` and `①`).
std::string wording_key(std::string_view text);

/// Equal for conditions that mean the same, whatever their words and the order of their parts.
std::string meaning_key(const Condition& condition);

/// Whether the condition is only the judgement that damage is expected, from whatever cause.
bool is_feared_damage(const Condition& condition);

/// The condition as two documents are compared by it: without remarks, and without the damage that
/// is feared beside a measurement (`22m/s以上で、重大な災害が起こるおそれがある`), which only
/// repeats what every warning is for.
Condition essence_of(const Condition& condition);

/// The first thing that `b` says and `a` does not, or the other way round; nothing if they give
/// the same criteria and notes. The line is one of `b`, or 0.
struct SheetDifference {
    int line = 0;
    /// In English.
    std::string what;
    Phrase why;
};
std::optional<SheetDifference> first_difference(const Sheet& a, const Sheet& b);

} // namespace kijun
