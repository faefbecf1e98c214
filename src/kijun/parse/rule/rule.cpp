#include "kijun/parse/rule/rule.h"

#include "kijun/parse/rule/grammar/parser.h"

#include <fmt/core.h>

namespace kijun {
namespace {

/// Room for a list of several hundred rivers.
constexpr std::size_t longest_rule = 16384;

} // namespace

ParsedRule parse_rule(std::string_view text, const RuleContext& context) {
    ParsedRule parsed;
    if (text.size() > longest_rule) {
        parsed.problem = fmt::format("the rule is longer than {} bytes", longest_rule);
        return parsed;
    }
    try {
        grammar::Cursor cursor(text, parsed.repairs);
        parsed.condition = grammar::Parser(cursor, context).read_cell();
    } catch (grammar::Refusal& refusal) {
        parsed.problem = std::move(refusal.problem);
        parsed.offset = refusal.offset;
        parsed.repairs.clear();
    }
    return parsed;
}

} // namespace kijun
