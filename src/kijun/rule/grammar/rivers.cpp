#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/values.h"

namespace kijun::grammar {
namespace {

using enum Kind;

Condition read_index(Cursor& cursor, const std::string& index, const RuleContext& context) {
    const std::size_t start = cursor.position();
    const Value value = read_value(cursor);
    return compare(cursor, {{index}}, value, context, start);
}

/// Its name, with the particle after it.
bool accept_index(Cursor& cursor, std::string_view index) {
    const bool found = cursor.accept_word(quantity, index);
    if (found) {
        cursor.accept(ga, ha, colon, equals);
    }
    return found;
}

Condition read_river_condition(Cursor& cursor, const RuleContext& context) {
    const std::size_t start = cursor.position();
    if (cursor.accept(gauge)) {
        return cursor.wrap(AtStation{cursor.previous().meaning},
                           cursor.make(Judgement{"river_flood_forecast"}, start), start);
    }
    cursor.accept(no, de, located, colon);
    cursor.accept(comma);
    // 表面雨量指数が8以上かつ流域雨量指数が13.7以上
    if (accept_index(cursor, "surface_rain_index")) {
        Condition surface = read_index(cursor, "surface_rain_index", context);
        cursor.accept(de);
        cursor.accept(comma);
        if (cursor.previous().kind != de) {
            cursor.accept(both);
        }
        const bool says_and = cursor.previous().kind == de || cursor.previous().kind == both;
        cursor.accept(comma);
        if (!says_and || !accept_index(cursor, "runoff_index")) {
            cursor.refuse("grammar.unjoined", cursor.position());
        }
        Condition runoff = read_index(cursor, "runoff_index", context);
        return cursor.group(AllOf{}, {std::move(surface), std::move(runoff)}, start);
    }
    if (!accept_index(cursor, "runoff_index")) {
        cursor.accept(ga, ha, colon, equals);
    }
    // (流域雨量指数23.1), (同6.8), (7.2), or (流域雨量指数) before the value
    const std::size_t bracket = cursor.position();
    if (cursor.accept(open) && (cursor.accept(ditto) || accept_index(cursor, "runoff_index") ||
                                cursor.peek(1).kind == close || cursor.peek(1).kind == op)) {
        if (cursor.accept(close) && at_value(cursor)) {
            return read_index(cursor, "runoff_index", context);
        }
        if (at_value(cursor)) {
            Condition only = read_index(cursor, "runoff_index", context);
            cursor.expect(close, "wanted.parenthesis");
            return only;
        }
    }
    cursor.rewind(bracket);
    if (cursor.peek(1).kind != number || !cursor.accept(open)) {
        return read_index(cursor, "runoff_index", context);
    }
    Condition surface = read_index(cursor, "surface_rain_index", context);
    cursor.expect(comma, "wanted.comma");
    Condition runoff = read_index(cursor, "runoff_index", context);
    cursor.expect(close, "wanted.parenthesis");
    return cursor.group(AllOf{}, {std::move(surface), std::move(runoff)}, start);
}

} // namespace

bool at_river(const Cursor& cursor) {
    return cursor.at(river) ||
           (cursor.at(open, open_label) && cursor.peek(1).kind == river &&
            (cursor.peek(2).kind == close || cursor.peek(2).kind == close_label));
}

Condition read_river_tags(Cursor& cursor, const RuleContext& context, Condition first,
                          std::size_t start) {
    std::vector<Condition> rivers;
    Condition value = std::move(first);
    for (std::size_t value_start = start;;) {
        OnRiver place{cursor.peek(1).meaning};
        if (!cursor.accept_run({open, river, close}) || at_value(cursor)) {
            cursor.refuse("grammar.whose_zone", value_start);
        }
        rivers.push_back(cursor.wrap(std::move(place), std::move(value), value_start));
        const std::size_t after = cursor.position();
        if (!cursor.accept(comma, either) || !(cursor.accept(ditto) || at_value(cursor))) {
            cursor.rewind(after);
            return cursor.group(AnyOf{}, std::move(rivers), start);
        }
        value_start = cursor.position();
        value = read_index(cursor, "runoff_index", context);
    }
}

Condition read_rivers(Cursor& cursor, const RuleContext& context) {
    const std::size_t first = cursor.position();
    std::vector<Condition> rivers;
    std::size_t after = first;
    do {
        const std::size_t start = cursor.position();
        const bool is_bracketed = cursor.accept(open, open_label);
        OnRiver place{cursor.take().meaning};
        if (is_bracketed) {
            cursor.take();
        }
        rivers.push_back(
            cursor.wrap(std::move(place), read_river_condition(cursor, context), start));
        after = cursor.position();
        skip_ending(cursor);
        cursor.accept(comma, dot, slash, full_stop);
        if (cursor.peek(1).kind == river &&
            rivers.back().children.front().as<Comparison>() != nullptr) {
            accept_index(cursor, "runoff_index");
        }
    } while (at_river(cursor));
    cursor.rewind(after);
    if (rivers.size() > 1) {
        cursor.accept(any_of_them);
    }
    return cursor.group(AnyOf{}, std::move(rivers), first);
}

} // namespace kijun::grammar
