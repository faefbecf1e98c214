#include "kijun/parse/rule/grammar/parser.h"

#include "kijun/model/zone.h"
#include "kijun/parse/rule/grammar/places.h"
#include "kijun/parse/rule/grammar/seasons.h"

namespace kijun::grammar {
namespace {

using enum Kind;

/// A place with a value straight after it, which so belongs to the quantity already named.
std::optional<Node> accept_place_of_value(Cursor& cursor) {
    const std::size_t start = cursor.position();
    std::optional<Node> place = accept_place(cursor);
    if (!place && at_bare_station(cursor)) {
        place = AtStation{cursor.take().meaning};
    }
    if (place) {
        skip_place_particles(cursor);
        if (at_value(cursor) && !at_season(cursor)) {
            return place;
        }
    }
    cursor.rewind(start);
    return std::nullopt;
}

} // namespace

/// 平地20cm以上、山地40cm以上, after their quantity.
Condition Parser::read_placed_values() {
    const std::size_t first = cursor_.position();
    std::vector<Condition> branches;
    std::size_t start = first;
    std::size_t after = first;
    const bool is_bare = !at_place(cursor_);
    while (auto place = accept_place_of_value(cursor_)) {
        if (!branches.empty() && branches.front().node.index() != place->index()) {
            cursor_.refuse("zones and stations are mixed", start);
        }
        if (std::holds_alternative<InZone>(*place) ? in_zone_ : in_station_) {
            cursor_.refuse("a place stands inside another", start);
        }
        add_branch(
            branches,
            cursor_.wrap(std::move(*place), read_comparison({cursor_.position(), true}), start),
            start);
        after = cursor_.position();
        cursor_.accept(comma);
        cursor_.accept(either);
        start = cursor_.position();
    }
    // A bare name shows itself to be a place only beside another.
    if (is_bare && branches.size() < 2) {
        cursor_.rewind(first);
        cursor_.refuse_next("a value");
    }
    if (branches.empty()) {
        accept_place(cursor_);
        skip_place_particles(cursor_);
        cursor_.refuse_next("a value");
    }
    cursor_.rewind(after);
    return cursor_.group(AnyOf{}, std::move(branches), first);
}

/// 180mm(山地)、220mm(平地), from the first parenthesis on.
Condition Parser::read_zone_tags(Condition first, std::size_t start) {
    std::vector<Condition> branches;
    Condition value = std::move(first);
    for (std::size_t value_start = start;;) {
        std::optional<Node> place = cursor_.at(open) ? accept_place(cursor_) : std::nullopt;
        if (!place) {
            cursor_.refuse("the value has no zone, where the one before it has", value_start);
        }
        add_branch(branches, cursor_.wrap(std::move(*place), std::move(value), value_start),
                   value_start);
        const std::size_t after = cursor_.position();
        cursor_.accept(comma);
        value_start = cursor_.position();
        if (!at_value(cursor_) || at_season(cursor_)) {
            cursor_.rewind(after);
            break;
        }
        value = read_comparison({value_start, true});
    }
    // In `A (山地) B`, the zone may as well head B.
    if (branches.size() == 1 && !cursor_.at(end)) {
        cursor_.refuse("it is not clear which value the zone is for", start);
    }
    return cursor_.group(AnyOf{}, std::move(branches), start);
}

/// -14℃以下(高冷地で-21℃以下), or -7℃以下、甲地方は-9℃以下: the first value is for the rest.
Condition Parser::read_exceptions(Condition usual, std::size_t start) {
    if (!in_zone_ && cursor_.at(open) && cursor_.peek(1).kind == zone && at_place(cursor_)) {
        return read_zone_tags(std::move(usual), start);
    }
    const std::size_t after = cursor_.position();
    const bool is_bracketed = cursor_.accept(open);
    if (!is_bracketed) {
        cursor_.accept(comma);
    }
    const bool says_but = cursor_.accept(however);
    if (says_but) {
        cursor_.accept(comma);
    }
    const std::size_t exception_start = cursor_.position();
    auto place = in_zone_ ? std::nullopt : accept_place_of_value(cursor_);
    const InZone* where = place ? std::get_if<InZone>(&*place) : nullptr;
    const Kind particle = cursor_.previous().kind;
    if (where == nullptr || !excluded_zone(where->label).empty() ||
        !(is_bracketed || says_but || particle == ha || particle == located)) {
        cursor_.rewind(after);
        return usual;
    }
    Condition elsewhere{rest_of(*where), {}, usual.words};
    elsewhere.children.push_back(std::move(usual));
    Condition there = cursor_.wrap(std::move(*place), read_comparison({cursor_.position(), true}),
                                   exception_start);
    if (is_bracketed) {
        cursor_.expect(close, "')'");
    }
    return cursor_.group(AnyOf{}, {std::move(elsewhere), std::move(there)}, start);
}

} // namespace kijun::grammar
