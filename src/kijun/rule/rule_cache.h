// From a cell's text to its Rule: blank, parsed, parsed through a user's correction, or unparsed.
// Each distinct text is parsed once, and criteria share the result.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/model/sheet/correction.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/rule/footnote.h"
#include "kijun/rule/grammar/parser.h"

#include <memory>
#include <vector>

namespace kijun {

struct RuleReading {
    std::shared_ptr<const Rule> rule;
    /// For unparsed text: the cause, over the text with a caret at the place.
    Phrase complaint;
    /// Without their lines.
    std::vector<Notice> repairs;
};

/// The problem, over the text with a caret at the byte `offset`.
Phrase pointed(const Phrase& problem, std::string_view text, std::size_t offset);

/// Text that is kept as unparsed for a cause outside the grammar, such as an unknown label.
RuleReading unparsed_reading(std::string_view text, const Phrase& problem);

class RuleCache {
public:
    explicit RuleCache(const std::vector<Correction>& corrections);

    /// The reading lives until `trim` is called.
    const RuleReading& read(std::string_view text, const RuleContext& context);
    /// Null for a blank and for text that is not understood, whose problem is not put into words.
    const Condition* try_read(std::string_view text, const RuleContext& context);
    /// Likewise for the text of a footnote.
    const FootnoteMeaning& read_footnote(std::string_view text, const RuleContext& context);
    /// Forgets all readings if there are many, so that memory does not grow with the input.
    void trim();

private:
    struct Entry {
        /// Null for text that is not understood.
        std::shared_ptr<const Rule> rule;
        grammar::Refusal refusal;
        /// Put into words when it is first asked for: most texts are only tried.
        std::optional<RuleReading> reading;
    };

    const std::string& key_of(std::string_view text, const RuleContext& context);
    Entry& entry_of(std::string_view text, const RuleContext& context);
    Entry parse(std::string_view text, const RuleContext& context) const;

    StringMap<std::string> wordings_;
    StringMap<Entry> entries_;
    StringMap<FootnoteMeaning> footnotes_;
    std::string key_;
};

} // namespace kijun
