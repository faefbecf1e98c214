#include "kijun/rule/rule.h"

#include "kijun/rule/grammar/parser.h"

namespace kijun {

ParsedRule parse_rule(std::string_view text, const RuleContext& context) {
    grammar::Outcome outcome = grammar::parse(text, context);
    return {.condition = std::move(outcome.condition),
            .problem = outcome.refusal.problem.english(),
            .offset = outcome.refusal.offset,
            .cause = outcome.refusal.problem};
}

} // namespace kijun
