#include "kijun/rule/grammar/parser.h"

namespace kijun::grammar {

Outcome parse(std::string_view text, const RuleContext& context) {
    // Room for a list of several hundred rivers.
    constexpr std::size_t longest_rule = 16384;
    if (text.size() > longest_rule) {
        return {.refusal = {Phrase("grammar.too_long", {{"most", longest_rule}})}};
    }
    try {
        Outcome outcome;
        Cursor cursor(text);
        outcome.condition = Parser(cursor, context).read_cell();
        return outcome;
    } catch (Refusal& refusal) {
        return {.refusal = std::move(refusal)};
    }
}

} // namespace kijun::grammar
