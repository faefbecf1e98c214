#include "kijun/rule/rule.h"

#include "kijun/rule/grammar/parser.h"

namespace kijun {

ParsedRule parse_rule(std::string_view text, const RuleContext& context) {
    grammar::Outcome outcome = grammar::parse(text, context);
    ParsedRule parsed{.condition = std::move(outcome.condition),
                      .problem = outcome.refusal.problem.english(),
                      .offset = outcome.refusal.offset,
                      .cause = outcome.refusal.problem};
    parsed.repairs.reserve(outcome.repairs.size());
    for (const Phrase& repair : outcome.repairs) {
        parsed.repairs.push_back(repair.english());
    }
    return parsed;
}

} // namespace kijun
