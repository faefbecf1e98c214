#include "kijun/rule/rule_cache.h"

#include "kijun/base/unicode/display.h"
#include "kijun/model/sheet/sameness.h"

namespace kijun {
namespace {

constexpr std::size_t most_cached_rules = 10'000;

} // namespace

Phrase pointed(const Phrase& problem, std::string_view text, std::size_t offset) {
    return Phrase("sheet.pointed", {{"cause", problem}, {"place", point_at(text, offset)}});
}

RuleReading unparsed_reading(std::string_view text, const Phrase& problem) {
    Rule rule{.text = std::string(text), .cause = problem};
    return {std::make_shared<Rule>(std::move(rule)), problem};
}

RuleCache::RuleCache(const std::vector<Correction>& corrections) {
    for (const Correction& correction : corrections) {
        wordings_[wording_key(correction.text)] = correction.wording;
    }
}

const std::string& RuleCache::key_of(std::string_view text, const RuleContext& context) {
    return key_.assign(context.phenomenon)
        .append("\n")
        .append(context.element)
        .append("\n")
        .append(text);
}

const FootnoteMeaning& RuleCache::read_footnote(std::string_view text, const RuleContext& context) {
    auto found = footnotes_.find(key_of(text, context));
    if (found == footnotes_.end()) {
        found = footnotes_.emplace(key_, parse_footnote(text, context)).first;
    }
    return found->second;
}

RuleCache::Entry& RuleCache::entry_of(std::string_view text, const RuleContext& context) {
    auto found = entries_.find(key_of(text, context));
    if (found == entries_.end()) {
        found = entries_.emplace(key_, parse(text, context)).first;
    }
    return found->second;
}

const Condition* RuleCache::try_read(std::string_view text, const RuleContext& context) {
    const Rule* rule = entry_of(text, context).rule.get();
    return rule != nullptr && rule->condition ? &*rule->condition : nullptr;
}

const RuleReading& RuleCache::read(std::string_view text, const RuleContext& context) {
    auto& [rule, refusal, reading] = entry_of(text, context);
    if (reading) {
        return *reading;
    }
    if (!rule) {
        reading = unparsed_reading(text, refusal.problem);
        reading->complaint = pointed(refusal.problem, text, refusal.offset);
        return *reading;
    }
    reading = RuleReading{rule};
    if (!rule->correction.empty()) {
        const Phrase repair("sheet.corrected",
                            {{"text", abbreviate(text)}, {"wording", rule->correction}});
        reading->repairs.push_back({Notice::Kind::repair, 0, repair});
    }
    return *reading;
}

void RuleCache::trim() {
    if (entries_.size() + footnotes_.size() > most_cached_rules) {
        entries_.clear();
        footnotes_.clear();
    }
}

RuleCache::Entry RuleCache::parse(std::string_view text, const RuleContext& context) const {
    if (says_no_rule(text)) {
        return {std::make_shared<Rule>()};
    }
    Rule rule{.text = std::string(text)};
    grammar::Outcome outcome = grammar::parse(text, context);
    const auto wording = outcome.condition || wordings_.empty() ? wordings_.end()
                                                                : wordings_.find(wording_key(text));
    if (wording != wordings_.end()) {
        if (grammar::Outcome corrected = grammar::parse(wording->second, context);
            corrected.condition) {
            rule.correction = wording->second;
            outcome = std::move(corrected);
        }
    }
    if (!outcome.condition) {
        return {.refusal = std::move(outcome.refusal)};
    }
    rule.condition = std::move(outcome.condition);
    return {.rule = std::make_shared<Rule>(std::move(rule))};
}

} // namespace kijun
