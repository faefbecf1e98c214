#include "kijun/parse/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/parse/rule/grammar/phrases.h"
#include "kijun/parse/rule/tokens/place_names.h"

namespace kijun::grammar {
namespace {

/// Room for a list of several hundred rivers.
constexpr std::size_t longest_rule = 16384;

Outcome parse_known_words(std::string_view text, const RuleContext& context) {
    try {
        Outcome outcome;
        Cursor cursor(text, outcome.repairs);
        outcome.condition = Parser(cursor, context).read_cell();
        return outcome;
    } catch (Refusal& refusal) {
        return {.refusal = std::move(refusal)};
    }
}

/// Where 具体的に begins, whatever spaces it has inside.
std::size_t find_namely(std::string_view text) {
    constexpr std::size_t widest = 40;
    std::size_t at = text.find("具");
    while (at != std::string_view::npos &&
           !without_spaces(text.substr(at, widest)).starts_with("具体的に")) {
        at = text.find("具", at + 1);
    }
    return at;
}

/// Where the rule begins if prose explains the warning first: at 具体的には, or, in a row whose
/// rule is always a measurement, at the first sentence with a number.
std::size_t end_of_explanation(std::string_view text, const RuleContext& context) {
    constexpr std::string_view full_stop = "。";
    const std::size_t namely = find_namely(text);
    const std::size_t digit = text.find_first_of("0123456789");
    if (namely != std::string_view::npos || digit == std::string_view::npos ||
        may_be_judged(context)) {
        return namely;
    }
    const std::size_t stop = text.rfind(full_stop, digit);
    return stop == std::string_view::npos ? stop : stop + full_stop.size();
}

} // namespace

Outcome parse(std::string_view text, const RuleContext& context) {
    if (text.size() > longest_rule) {
        return {.refusal = {Phrase("grammar.too_long", {{"most", longest_rule}})}};
    }
    Outcome outcome = parse_known_words(text, context);
    // The words of an explanation need not all be known. They are then kept, as a remark.
    const std::size_t rule =
        outcome.condition ? std::string_view::npos : end_of_explanation(text, context);
    if (rule == std::string_view::npos || outcome.refusal.offset > rule) {
        return outcome;
    }
    std::string explanation = without_spaces(text.substr(0, rule));
    const bool tells_of_damage = contains(explanation, "害") || contains(explanation, "おそれ") ||
                                 contains(explanation, "危険") || contains(explanation, "恐れ") ||
                                 contains(explanation, "支障");
    if (!tells_of_damage || !is_plain_explanation(replace_all(explanation, "非常に", ""))) {
        return outcome;
    }
    outcome = parse_known_words(text.substr(rule), context);
    if (!outcome.condition) {
        outcome.refusal.offset += rule;
        return outcome;
    }
    Condition whole{Remark{std::move(explanation)}, {}, std::string(text)};
    whole.children.push_back(std::move(*outcome.condition));
    outcome.condition = std::move(whole);
    return outcome;
}

} // namespace kijun::grammar
