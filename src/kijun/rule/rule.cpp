#include "kijun/rule/rule.h"

#include "kijun/rule/grammar/parser.h"

namespace kijun {

bool says_no_rule(std::string_view text) {
    return text.find_first_not_of("-/ ") == std::string_view::npos || text == "なし" ||
           text == "基準なし" || text == "設定なし";
}

ParsedRule parse_rule(std::string_view text, const RuleContext& context) {
    grammar::Outcome outcome = grammar::parse(text, context);
    return {.condition = std::move(outcome.condition),
            .cause = outcome.refusal.problem,
            .offset = outcome.refusal.offset};
}

} // namespace kijun
