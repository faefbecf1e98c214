// The free prose that a plan puts around a criterion: what the warning is for, the damage feared,
// advice. Its words need not be known, so it is taken only where it can hide no condition.
#pragma once

#include "kijun/rule/rule.h"

#include <string_view>
#include <vector>

namespace kijun::grammar {

/// One way to part a cell's text. The three parts are views of it, and either end may be empty.
struct Framing {
    std::string_view before;
    std::string_view rule;
    std::string_view after;
    /// `after` goes on with the rule's last clause: …以上で、沿岸施設に被害が出るおそれがあるとき.
    bool fears_damage = false;
};

/// Whether the words say that all of a list must hold, or any one of it.
bool joins_a_list(std::string_view words);

/// The partings with some prose, those with the least first.
std::vector<Framing> framings_of(std::string_view text, const RuleContext& context);

} // namespace kijun::grammar
