// A cell of 大雨 or 洪水 that holds what JMA's sheet has in a row for each element. Any one element
// reaches the warning, so they are alternatives even with no word between them.
#include "kijun/rule/grammar/parser.h"
#include "kijun/rule/grammar/phrases.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

using enum Kind;

bool is_of_hazard(const Condition& condition, std::string_view label) {
    const auto measured = quantities_of(condition);
    return fits_hazard({measured.begin(), measured.end()}, label);
}

} // namespace

bool Parser::in_compound() const {
    return in_compound_ || context_.element == "複合基準";
}

bool Parser::at_next_element() const {
    if (context_.phenomenon != "大雨" && context_.phenomenon != "洪水") {
        return false;
    }
    if (cursor_.at(hazard, element)) {
        return cursor_.at(element) || context_.phenomenon == "大雨";
    }
    if (stacks_periods_ && cursor_.at(hours) && !in_zone_) {
        return true;
    }
    const std::string_view next =
        cursor_.at(quantity) ? std::string_view(cursor_.peek().meaning) : "";
    if (next == "soil_water_index" || subject_ == Subject{{"soil_water_index"}}) {
        return cursor_.at(quantity, hours, symbol);
    }
    // 洪水 has no 表面雨量指数 but as the first half of a compound.
    return next == "runoff_index" && !in_compound() &&
           (context_.phenomenon == "大雨" || subject_ != Subject{{"surface_rain_index"}});
}

/// Nothing for a label with a dash after it.
std::optional<Condition> Parser::read_element() {
    const std::size_t start = cursor_.position();
    std::string label;
    if (context_.phenomenon == "大雨" && cursor_.accept(hazard)) {
        label = cursor_.previous().meaning;
        cursor_.accept(colon, ha, de, located, when);
        cursor_.accept(ha, colon);
        cursor_.accept(comma, dot);
        if (cursor_.peek(1).kind != number && cursor_.accept(minus)) {
            return std::nullopt;
        }
    }
    in_compound_ = cursor_.at_word(element, "複合基準");
    const std::size_t dash = cursor_.peek(1).kind == colon ? 2 : 1;
    const bool is_blank = cursor_.peek(dash).kind == minus && cursor_.peek(dash + 1).kind != number;
    if (is_blank && cursor_.accept(element, quantity)) {
        cursor_.accept(colon);
        cursor_.take();
        return std::nullopt;
    }
    if (cursor_.accept(element)) {
        subject_ = {};
        cursor_.accept(colon, ha, ga, dot);
    }
    // A plan stacks the 1, 3 and 24時間雨量 that old sheets had in three columns.
    stacks_periods_ = context_.element.empty() && cursor_.at(hours);
    Condition condition = read_block();
    const bool is_topic = cursor_.previous().kind == when && cursor_.at(ha);
    if (const Token& next = cursor_.peek(is_topic ? 1 : 0);
        label.empty() && next.kind == hazard && is_of_hazard(condition, next.meaning)) {
        cursor_.accept(ha);
        cursor_.take();
        skip_ending(cursor_);
    } else if (!label.empty() && !is_of_hazard(condition, label)) {
        cursor_.refuse("grammar.wrong_hazard", start);
    }
    return condition;
}

Condition Parser::read_elements() {
    skip_lead_in();
    if (context_.phenomenon != "大雨" && context_.phenomenon != "洪水") {
        return read_block();
    }
    const std::size_t first = cursor_.position();
    if (cursor_.accept(any_following)) {
        skip_list_opening();
        lists_alternatives_ = !cursor_.at(item);
    }
    std::vector<Condition> elements;
    std::size_t after = first;
    do {
        const std::size_t start = cursor_.position();
        // After several zones an element is for them all; after one, it may be that zone's.
        if (!elements.empty() && elements.back().as<InZone>() != nullptr) {
            cursor_.refuse("grammar.whose_zone", start);
        }
        if (std::optional<Condition> one = read_element()) {
            const auto is_alike = [measured = quantities_of(*one)](const Condition& other) {
                return !measured.empty() && quantities_of(other) == measured;
            };
            if (std::ranges::any_of(elements, is_alike)) {
                cursor_.refuse("grammar.second_value", start);
            }
            elements.push_back(std::move(*one));
        }
        after = cursor_.position();
        cursor_.accept(comma, full_stop, slash);
        cursor_.accept(either, ka);
        cursor_.accept(comma, dot);
    } while (at_next_element());
    cursor_.rewind(after);
    if (elements.size() > 1 && cursor_.accept(any_of_them)) {
        skip_ending(cursor_);
    }
    if (elements.empty()) {
        cursor_.refuse_next("wanted.condition");
    }
    return cursor_.group(AnyOf{}, std::move(elements), first);
}

} // namespace kijun::grammar
