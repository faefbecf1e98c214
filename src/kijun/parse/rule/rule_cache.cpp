#include "kijun/parse/rule/rule_cache.h"

#include "kijun/base/unicode/display.h"
#include "kijun/model/sheet/sameness.h"

namespace kijun {
namespace {

constexpr std::size_t most_cached_rules = 10'000;

/// A dash, a stroke or なし is how a table says that a cell is empty on purpose.
bool is_blank(std::string_view text) {
    return text.find_first_not_of("-/ ") == std::string_view::npos || text == "なし" ||
           text == "基準なし" || text == "設定なし";
}

} // namespace

RuleReading unparsed_reading(std::string_view text, const std::string& problem) {
    return {std::make_shared<Rule>(Rule{.text = std::string(text), .problem = problem}), problem};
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

const RuleReading& RuleCache::read(std::string_view text, const RuleContext& context) {
    auto found = readings_.find(key_of(text, context));
    if (found == readings_.end()) {
        found = readings_.emplace(key_, parse(text, context)).first;
    }
    return found->second;
}

void RuleCache::trim() {
    if (readings_.size() + footnotes_.size() > most_cached_rules) {
        readings_.clear();
        footnotes_.clear();
    }
}

RuleReading RuleCache::parse(std::string_view text, const RuleContext& context) const {
    if (is_blank(text)) {
        return {std::make_shared<Rule>()};
    }
    Rule rule{.text = std::string(text)};
    ParsedRule parsed = parse_rule(text, context);
    if (const auto wording = parsed.condition ? wordings_.end() : wordings_.find(wording_key(text));
        wording != wordings_.end()) {
        if (ParsedRule corrected = parse_rule(wording->second, context); corrected.condition) {
            rule.correction = wording->second;
            parsed = std::move(corrected);
            parsed.repairs.push_back("read '" + abbreviate(text) + "' as '" + rule.correction +
                                     "', by a correction");
        }
    }
    if (!parsed.condition) {
        RuleReading reading = unparsed_reading(text, parsed.problem);
        reading.complaint += "\n" + point_at(text, parsed.offset);
        return reading;
    }
    rule.condition = std::move(parsed.condition);
    return {std::make_shared<Rule>(std::move(rule)), {}, std::move(parsed.repairs)};
}

} // namespace kijun
