// The grammar of rules: from a cell's prose to a condition tree, or to the place where it stops
// making sense. It accounts for every character of the cell, and never guesses.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/model/rule/condition.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// The labels of the cell's row, which say what a bare number measures and which way it points.
struct RuleContext {
    std::string_view phenomenon;
    /// In its standard spelling; empty if the row has none.
    std::string_view element;
};

struct ParsedRule {
    /// Nothing if the text was not understood.
    std::optional<Condition> condition;
    /// If not: why, and the byte of the text at which reading stopped.
    Phrase cause;
    std::size_t offset = 0;
};

/// A dash, a stroke or なし is how a table says that a cell is empty on purpose.
bool says_no_rule(std::string_view text);

/// `text` is normalized and has no footnote marks. Safe to call from any thread.
ParsedRule parse_rule(std::string_view text, const RuleContext& context);

} // namespace kijun
