#include "kijun/parse/rule/grammar/phrases.h"
#include "kijun/parse/rule/grammar/values.h"

namespace kijun::grammar {
namespace {

using enum Kind;

Condition read_index(Cursor& cursor, const std::string& index, const RuleContext& context) {
    const std::size_t start = cursor.position();
    const Value value = read_value(cursor);
    return compare(cursor, {{index}}, value, context, start);
}

Condition read_river_condition(Cursor& cursor, const RuleContext& context) {
    const std::size_t start = cursor.position();
    if (cursor.accept(gauge)) {
        return cursor.wrap(AtStation{cursor.previous().meaning},
                           cursor.make(Judgement{"river_flood_forecast"}, start), start);
    }
    cursor.accept(no, de, located);
    if (cursor.at(quantity) && cursor.peek().meaning == "runoff_index") {
        cursor.take();
    }
    cursor.accept(ga, ha, colon, equals);
    if (!cursor.accept(open)) {
        return read_index(cursor, "runoff_index", context);
    }
    Condition surface = read_index(cursor, "surface_rain_index", context);
    cursor.expect(comma, "wanted.comma");
    Condition runoff = read_index(cursor, "runoff_index", context);
    cursor.expect(close, "wanted.parenthesis");
    return cursor.group(AllOf{}, {std::move(surface), std::move(runoff)}, start);
}

} // namespace

Condition read_rivers(Cursor& cursor, const RuleContext& context) {
    const std::size_t first = cursor.position();
    std::vector<Condition> rivers;
    do {
        const std::size_t start = cursor.position();
        OnRiver place{cursor.take().meaning};
        rivers.push_back(
            cursor.wrap(std::move(place), read_river_condition(cursor, context), start));
        if (cursor.peek(1).kind == river) {
            cursor.accept(comma, dot, slash);
        }
    } while (cursor.at(river));
    return cursor.group(AnyOf{}, std::move(rivers), first);
}

} // namespace kijun::grammar
