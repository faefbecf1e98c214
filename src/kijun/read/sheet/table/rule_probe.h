// Tries text as a rule of the current row. Where the layout is in doubt, what the grammar can read
// decides it.
#pragma once

#include "kijun/read/sheet/table/inherited_labels.h"
#include "kijun/rule/rule_cache.h"

#include <set>
#include <string>

namespace kijun {

/// Only for use inside the table, where the labels name a warning.
class RuleProbe {
public:
    RuleProbe(RuleCache& rules, const InheritedLabels& labels) : rules_(rules), labels_(labels) {}

    /// Null for text that is no rule.
    const Condition* read(std::string_view text) const;
    bool is_rule(std::string_view text) const { return read(text) != nullptr; }
    bool is_rule_without_zone(std::string_view text) const;
    /// The quantities that the text compares with a number.
    std::set<std::string> compared_in(std::string_view text) const;

private:
    RuleCache& rules_;
    const InheritedLabels& labels_;
};

} // namespace kijun
