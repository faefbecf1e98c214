#include "kijun/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/rule/grammar/prose.h"
#include "kijun/rule/tokens/dictionary.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

/// Room for a list of several hundred rivers.
constexpr std::size_t longest_rule = 16384;

Outcome parse_known_words(std::string_view text, const RuleContext& context) {
    try {
        Outcome outcome;
        Cursor cursor(text);
        outcome.condition = Parser(cursor, context).read_cell();
        return outcome;
    } catch (Refusal& refusal) {
        return {.refusal = std::move(refusal)};
    }
}

/// The prose stays in the tree, as remarks.
std::optional<Condition> framed(Condition rule, const Framing& framing, std::string_view text) {
    const auto noted = [](std::string_view prose, Condition child, std::string_view words) {
        Condition remark{Remark{without_spaces(prose)}, {}, std::string(trim(words))};
        remark.children.push_back(std::move(child));
        return remark;
    };
    if (framing.fears_damage) {
        // After several cases it may be said of the last alone; places all say the same.
        const auto is_place = [](const Condition& each) {
            return each.as<InZone>() != nullptr || each.as<AtStation>() != nullptr ||
                   each.as<OnRiver>() != nullptr;
        };
        if (rule.as<AnyOf>() != nullptr && !std::ranges::all_of(rule.children, is_place)) {
            return std::nullopt;
        }
        Condition both{AllOf{}, {}, std::string(text)};
        if (rule.as<AllOf>() != nullptr) {
            both.children = std::move(rule.children);
        } else {
            both.children.push_back(std::move(rule));
        }
        Condition damage{Judgement{"damage_expected"}, {}, std::string(trim(framing.after))};
        both.children.push_back(noted(framing.after, std::move(damage), framing.after));
        rule = std::move(both);
    } else if (!framing.after.empty()) {
        std::string_view prose = trim(framing.after);
        consume(prose, "。");
        rule = noted(prose, std::move(rule), text);
    }
    return framing.before.empty() ? std::move(rule) : noted(framing.before, std::move(rule), text);
}

} // namespace

Outcome parse(std::string_view text, const RuleContext& context) {
    if (text.size() > longest_rule) {
        return {.refusal = {Phrase("grammar.too_long", {{"most", longest_rule}})}};
    }
    Outcome outcome = parse_known_words(text, context);
    if (outcome.condition) {
        return outcome;
    }
    for (const Framing& framing : framings_of(text, context)) {
        Outcome inner = parse_known_words(framing.rule, context);
        // Among words alone, nothing shows where the rule ends and the prose begins.
        if (inner.condition && (!quantities_of(*inner.condition).empty() ||
                                (framing.after.empty() &&
                                 match_word(without_spaces(framing.rule)).kind == Kind::namely))) {
            inner.condition = framed(std::move(*inner.condition), framing, text);
            if (inner.condition) {
                return inner;
            }
        } else if (const auto skipped = static_cast<std::size_t>(framing.rule.data() - text.data());
                   !inner.condition && framing.after.empty() && outcome.refusal.offset <= skipped) {
            // The fault is in the rule, and not in the prose before it.
            outcome.refusal = std::move(inner.refusal);
            outcome.refusal.offset += skipped;
        }
    }
    return outcome;
}

} // namespace kijun::grammar
