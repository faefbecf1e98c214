// From a cell's text to its Rule: blank, parsed, parsed through a user's correction, or unparsed.
// Each distinct text is parsed once, and criteria share the result.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/sheet/correction.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/parse/rule/rule.h"
#include "kijun/parse/sheet/footnote.h"

#include <memory>
#include <vector>

namespace kijun {

struct RuleReading {
    std::shared_ptr<const Rule> rule;
    /// For unparsed text: the cause, over the text with a caret at the place.
    std::string complaint;
    std::vector<std::string> repairs;
};

/// Text that is kept as unparsed for a cause outside the grammar, such as an unknown label.
RuleReading unparsed_reading(std::string_view text, const std::string& problem);

class RuleCache {
public:
    explicit RuleCache(const std::vector<Correction>& corrections);

    /// The reading lives until `trim` is called.
    const RuleReading& read(std::string_view text, const RuleContext& context);
    /// Likewise for the text of a footnote.
    const FootnoteMeaning& read_footnote(std::string_view text, const RuleContext& context);
    /// Forgets all readings if there are many, so that memory does not grow with the input.
    void trim();

private:
    const std::string& key_of(std::string_view text, const RuleContext& context);
    RuleReading parse(std::string_view text, const RuleContext& context) const;

    StringMap<std::string> wordings_;
    StringMap<RuleReading> readings_;
    StringMap<FootnoteMeaning> footnotes_;
    std::string key_;
};

} // namespace kijun
