#include "kijun/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/places.h"
#include "kijun/rule/grammar/seasons.h"

namespace kijun::grammar {

using enum Kind;

Term Parser::read_term() {
    Term term{.start = cursor_.position()};
    if (cursor_.at(any_following, item) || at_place_label()) {
        term.condition = read_block();
    } else if (at_river(cursor_)) {
        term.condition = read_rivers(cursor_, context_);
    } else if (cursor_.at(warming)) {
        term.condition = read_warming();
    } else if (auto statement = accept_statement(cursor_, context_)) {
        term.condition = std::move(*statement);
    } else if (auto place = accept_place(cursor_)) {
        skip_place_particles(cursor_);
        term.condition = cursor_.wrap(std::move(*place), read_measurement(), term.start);
    } else {
        term.condition = read_measurement();
    }
    if (auto duration = accept_duration(cursor_)) {
        term.counts_days = duration->of_days;
        term.condition =
            cursor_.wrap(std::move(duration->lasting), std::move(term.condition), term.start);
    }
    term.end = cursor_.position();
    return term;
}

/// 最低気温が, (最低気温):, 【有義波高】
bool Parser::accept_named_subject() {
    const std::size_t start = cursor_.position();
    const std::optional<Kind> closing = cursor_.accept_bracket();
    Subject named = accept_subject(cursor_, context_);
    cursor_.accept(gloss);
    if (named.empty() || (closing && !cursor_.accept(*closing))) {
        cursor_.rewind(start);
        return false;
    }
    subject_ = std::move(named);
    ++subject_changes_;
    return true;
}

/// The second of `降雪の深さ 12時間降雪の深さ` or `降雪の深さが12時間で`, which says the period.
void Parser::accept_narrower_subject() {
    const std::size_t start = cursor_.position();
    const Subject label = subject_;
    if (!cursor_.at(hours, quantity) || !accept_named_subject()) {
        return;
    }
    if (subject_ == label ||
        (label == Subject{{"humidity"}} && subject_.names.front().ends_with("_humidity")) ||
        (subject_.names.size() == 1 &&
         label == Subject{{std::string(without_period(subject_.names.front()))}})) {
        cursor_.accept(ga, ha, colon, equals);
    } else {
        subject_ = label;
        cursor_.rewind(start);
    }
}

/// (いずれも12時間の降雪の深さ), or の雪が12時間のうちに: said once, after the last value.
/// Empty, with nothing taken, unless the cell ends there.
Subject Parser::accept_last_subject() {
    const std::size_t start = cursor_.position();
    Subject named;
    if (cursor_.accept(open)) {
        cursor_.accept(all_of_them);
        named = accept_subject(cursor_, context_);
        cursor_.accept_run({dot, per_second});
        named = cursor_.accept(close) ? named : Subject{};
    } else if (cursor_.peek(1).meaning == "snowfall" && cursor_.accept_run({no, quantity, ga}) &&
               cursor_.at(hours)) {
        named = accept_subject(cursor_, context_);
    }
    skip_ending(cursor_);
    cursor_.accept(full_stop);
    if (named.empty() || !cursor_.at(end)) {
        cursor_.rewind(start);
        return {};
    }
    return named;
}

/// Where the cell names its one quantity only at its end, that is what every value measures.
void Parser::look_for_last_subject() {
    const std::size_t start = cursor_.position();
    for (; !cursor_.at(end, quantity, quantity_stem, hours, symbol); cursor_.take()) {
        if (Subject named = accept_last_subject(); !named.empty()) {
            subject_ = std::move(named);
            names_subject_last_ = true;
            break;
        }
    }
    cursor_.rewind(start);
}

/// Takes the TP上 of a tide that stands in brackets or before a port, and so apart from any value.
bool Parser::skip_datum() {
    if (subject_ != Subject{{"tide_level"}}) {
        return false;
    }
    const Kind next = cursor_.peek(1).kind;
    return cursor_.accept_run({open, datum, close}) || cursor_.accept_run({datum, comma}) ||
           cursor_.accept_run({datum, de, comma}) ||
           ((next == station || next == zone || next == name) && cursor_.accept(datum));
}

/// What follows a quantity's name where that is not one value: rivers, a list, or places.
std::optional<Condition> Parser::accept_placed_values() {
    if (at_river(cursor_) && subject_ == Subject{{"runoff_index"}}) {
        return read_rivers(cursor_, context_);
    }
    // In `降雪の深さ 平地 12時間降雪の深さ10cm`, the first is only a label.
    if (cursor_.at(item, any_following) || at_season(cursor_) ||
        (at_place_label() && !at_place_of_value())) {
        return read_block();
    }
    const std::size_t first = cursor_.position();
    if (at_place(cursor_) || at_bare_station(cursor_)) {
        const bool by_zone = cursor_.at(zone) && !in_zone_;
        Condition values = read_placed_values();
        const std::size_t after = cursor_.position();
        cursor_.accept(comma);
        // A later zone names a quantity of its own, so each zone is a branch.
        const bool has_more = by_zone && cursor_.at(zone, the_rest);
        cursor_.rewind(has_more ? first : after);
        return has_more ? read_block() : values;
    }
    // 平均風速(陸上12m/s、海上15m/s)
    if (cursor_.accept(open, criterion_open) && cursor_.at(zone, station, river)) {
        if (std::optional<Condition> values = accept_placed_values()) {
            const bool has_bound = cursor_.previous().kind == op;
            cursor_.expect(close, "wanted.parenthesis");
            if (!has_bound && subject_ == Subject{{"runoff_index"}} &&
                cursor_.peek().meaning == ">=") {
                cursor_.take();
            }
            return values;
        }
    }
    cursor_.rewind(first);
    return std::nullopt;
}

Condition Parser::read_measurement() {
    const std::size_t start = cursor_.position();
    if (cursor_.accept(symbol)) {
        subject_ = {{cursor_.previous().meaning}};
        ++subject_changes_;
        Value value = read_value(cursor_);
        value.unit = value.unit.empty() ? "mm" : value.unit;
        return compare(cursor_, subject_, value, context_, start);
    }
    const bool is_rough = cursor_.accept(roughly);
    const bool from_normal = cursor_.accept(normal);
    const bool is_named = accept_named_subject();
    if (!is_named) {
        cursor_.rewind(start);
        if (skip_datum()) {
            return read_placed_values();
        }
        accept_ditto(cursor_);
    } else {
        const bool has_datum = skip_datum();
        if (cursor_.at(hazard) && fits_hazard(subject_.names, cursor_.peek().meaning)) {
            cursor_.take();
        }
        cursor_.accept(ga, ha, colon, equals, slash);
        cursor_.accept(comma, dot);
        skip_following();
        if (!is_rough && !from_normal) {
            if (!has_datum) {
                skip_datum();
            }
            accept_narrower_subject();
            if (std::optional<Condition> values = accept_placed_values()) {
                return std::move(*values);
            }
        }
    }
    // 陸上(20m/s), 平均風速(20m/s以上)
    const bool is_bracketed = (is_named || in_zone_ || in_station_) &&
                              cursor_.peek(1).kind == number && cursor_.accept(open);
    if (!is_named && !at_value(cursor_)) {
        cursor_.refuse_next("wanted.condition");
    }
    Condition value =
        read_comparison({start, is_named, is_named && from_normal, is_named && is_rough});
    if (is_bracketed) {
        cursor_.expect(close, "wanted.parenthesis");
    }
    return read_exceptions(std::move(value), start);
}

/// 昇温率(+3℃/日)が大きいとき(ただし、0℃以上), of the temperature that the sentence is about.
Condition Parser::read_warming() {
    const std::size_t start = cursor_.position();
    Judgement fast{cursor_.take().meaning};
    std::string rate;
    if (cursor_.accept(open)) {
        const std::size_t first = cursor_.position();
        cursor_.accept(plus);
        if (cursor_.expect(number, "wanted.rate").meaning != "℃") {
            cursor_.refuse("grammar.warming_unit", first);
        }
        cursor_.expect(per_day, "/日");
        rate = without_spaces(cursor_.words_since(first));
        cursor_.expect(close, "wanted.parenthesis");
    }
    cursor_.accept(ga, no);
    cursor_.expect(large, "大きい");
    Condition warms = cursor_.make(std::move(fast), start);
    if (!rate.empty()) {
        warms = cursor_.wrap(Remark{"昇温率" + rate}, std::move(warms), start);
    }
    if (!cursor_.accept_run({when, open, however}) && !cursor_.accept_run({open, however})) {
        return warms;
    }
    cursor_.accept(comma);
    Condition proviso = read_measurement();
    cursor_.expect(close, "wanted.parenthesis");
    return cursor_.group(AllOf{}, {std::move(warms), std::move(proviso)}, start);
}

/// 40cm以上の積雪, 70mm以上:24時間雨量と融雪量の合計. After a named quantity, such a noun may only
/// repeat it: 日降水量25mm以上の降雨.
void Parser::accept_trailing_subject(const Lead& lead) {
    const std::size_t after = cursor_.position();
    Subject noun;
    if (names_subject_last_) {
        return;
    }
    if (cursor_.accept_run({no, precipitation})) {
        noun = {{cursor_.previous().meaning}};
    } else if (cursor_.accept(no, colon)) {
        noun = accept_subject(cursor_, context_);
    } else if (!lead.names_subject && cursor_.accept(open)) {
        noun = accept_subject(cursor_, context_);
        // With a value after it, the parenthesis heads that value.
        if (!cursor_.accept(close) || at_value(cursor_) || cursor_.at(colon)) {
            noun = {};
        }
    }
    const bool repeats =
        noun == subject_ || (noun.names.size() == 1 && subject_.names.size() == 1 &&
                             noun.names.front() == without_period(subject_.names.front()));
    if (noun.empty() || (lead.names_subject && !repeats)) {
        cursor_.rewind(after);
    } else if (!lead.names_subject) {
        subject_ = std::move(noun);
        ++subject_changes_;
    }
}

/// A value, and the words after it that say what it measures or where.
Condition Parser::read_comparison(const Lead& lead) {
    const std::size_t start = lead.start;
    Value value = read_value(cursor_, lead.from_normal);
    value.approximate = value.approximate || lead.is_rough;
    const bool has_own_bound = cursor_.previous().kind == op;
    accept_trailing_subject(lead);
    Subject measured = subject_;
    accept_trailing_period(cursor_, measured);
    Condition comparison = compare(cursor_, measured, value, context_, start);
    // TP上1.8m(DL上3.7m) is one level, twice.
    if (const std::size_t note = cursor_.position();
        value.above_datum && (cursor_.accept_run({open, other_datum, number, close}) ||
                              cursor_.accept_run({open, other_datum, plus, number, close}))) {
        Remark remark{without_spaces(cursor_.words_since(note))};
        if (!has_own_bound && cursor_.peek().meaning == bound_of(comparison)) {
            cursor_.take();
        }
        comparison = cursor_.wrap(std::move(remark), std::move(comparison), start);
    }
    if (AtStation where{cursor_.peek(1).meaning};
        cursor_.accept_run({open, station, close}) ||
        (cursor_.peek(3).kind == end && cursor_.accept_run({open_label, station, close_label})) ||
        (subject_ == Subject{{"tide_level"}} &&
         (cursor_.accept_run({open, station, comma, datum, close}) ||
          cursor_.accept_run({open, station, dot, datum, close})))) {
        // The value has taken the bound after its station as its own.
        if (!has_own_bound) {
            cursor_.accept_word(op, bound_of(comparison));
        }
        return cursor_.wrap(std::move(where), std::move(comparison), start);
    }
    // 気温3℃以上の好天
    if (cursor_.accept_run({no, judgement})) {
        Condition weather =
            cursor_.make(Judgement{cursor_.previous().meaning}, cursor_.position() - 1);
        return cursor_.group(AllOf{}, {std::move(comparison), std::move(weather)}, start);
    }
    return comparison;
}

} // namespace kijun::grammar
