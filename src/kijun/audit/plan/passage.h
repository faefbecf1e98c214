// The words that follow one label in a plan, over as many cells and lines as they take, and the
// rules that the grammar finds in them.
#pragma once

#include "kijun/audit/plan/plan.h"
#include "kijun/audit/plan/plan_label.h"
#include "kijun/rule/rule_cache.h"

namespace kijun {

struct Passage {
    struct Part {
        /// One row's cells, left to right: normalized, and without footnote marks.
        std::vector<std::string> cells;
        /// A line of text, which may as well be the prose that follows the criteria.
        bool is_prose = false;
        /// Its place in Grid::rows.
        std::size_t row = 0;
    };

    PlanLabel label;
    /// In place of the label's names, where kijun does not know them.
    std::string unknown_name;
    std::optional<WarningClass> column_class;
    std::optional<WarningClass> class_above;
    /// Empty where none is named.
    std::string town;
    /// A header says that this is a criterion, whatever it looks like.
    bool is_declared = false;
    /// Why the cells cannot be trusted to belong to the label; empty if they can.
    Phrase doubt;
    std::vector<Part> parts;
    std::vector<std::string> marks;
    int block = 0;
};

struct PassageRule {
    std::shared_ptr<const Rule> rule;
    /// The label's, or one that the words begin with.
    std::string element;
    bool is_vague = false;
    std::size_t row = 0;
};

/// Usually one. None if the passage is blank, or only mentions its warning.
std::vector<PassageRule> read_passage(const Passage& passage, const Warning& warning,
                                      RuleCache& rules);

/// Text that is not understood for a cause outside the grammar.
std::shared_ptr<const Rule> doubted_rule(std::string text, const Phrase& why);

} // namespace kijun
