// What a town's plan says before the criterion, and which is no part of it:
// 強風により被害が予想される場合。具体的には次の条件に該当する場合。
#include "kijun/rule/grammar/parser.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/seasons.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr std::string_view judged_phenomena[] = {"低温", "融雪", "なだれ", "着氷", "着雪", "雷"};

} // namespace

bool may_be_judged(const RuleContext& context) {
    return std::ranges::find(judged_phenomena, context.phenomenon) != std::end(judged_phenomena);
}

/// Takes a sentence on the damage feared, where what follows shows that it only opens the rule.
bool Parser::skip_preamble() {
    const std::size_t start = cursor_.position();
    if (cursor_.at(judgement) && cursor_.peek().meaning.starts_with("severe_")) {
        cursor_.take();
        cursor_.accept(comma);
    }
    const bool fears_damage = cursor_.accept(harm);
    if (cursor_.position() == start) {
        return false;
    }
    const bool is_ended = skip_ending(cursor_);
    const bool says_and = cursor_.accept(de, premise);
    const bool is_sentence = cursor_.accept(full_stop);
    cursor_.accept(comma, colon);
    // `低温により被害が予想される場合 冬期:…` is the summer's criterion, and then the winter's.
    const bool is_other_case =
        context_.phenomenon == "低温" && at_season(cursor_) && cursor_.peek().meaning != "夏期";
    const bool rule_follows =
        (at_term() && !cursor_.at(open)) || at_place_label() || at_season(cursor_) ||
        cursor_.at(item, dot, hazard, element, in_area, separate_table, annex);
    const bool stands_apart = !says_and && (is_sentence || (is_ended && !may_be_judged(context_)));
    if (cursor_.at(namely, following, annex_value) ||
        (fears_damage && (cursor_.at(any_following, all_following) ||
                          (stands_apart && rule_follows && !is_other_case)))) {
        return true;
    }
    cursor_.rewind(start);
    return false;
}

void Parser::skip_lead_in() {
    const std::size_t start = cursor_.position();
    while (skip_preamble() || cursor_.accept(namely, annex_value)) {
        cursor_.accept(comma, colon);
    }
    if (cursor_.at(due_to) && cursor_.peek().meaning.starts_with(context_.phenomenon)) {
        cursor_.take();
        cursor_.accept(comma);
    }
    skip_following();
    if (cursor_.position() > start) {
        cursor_.accept(dot);
    }
}

/// 次の基準に達すると予想される場合。
void Parser::skip_following() {
    if (cursor_.accept(following)) {
        skip_ending(cursor_);
        cursor_.accept(full_stop, comma, colon);
        cursor_.accept(dot);
    }
}

/// The rest of 次のいずれかになると予想される場合。
void Parser::skip_list_opening() {
    skip_ending(cursor_);
    cursor_.accept(colon, comma, full_stop);
    cursor_.accept(dot);
}

} // namespace kijun::grammar
