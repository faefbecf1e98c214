#include "kijun/parse/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/model/zone.h"
#include "kijun/parse/rule/grammar/phrases.h"
#include "kijun/parse/rule/grammar/places.h"
#include "kijun/parse/rule/grammar/seasons.h"

#include <utility>

namespace kijun::grammar {
namespace {

using enum Kind;

/// A place with a value straight after it, which so belongs to the quantity already named.
std::optional<Node> accept_place_of_value(Cursor& cursor) {
    const std::size_t start = cursor.position();
    std::optional<Node> place = accept_place(cursor);
    if (!place && at_bare_station(cursor)) {
        cursor.take();
        while (cursor.at(dot, comma, to, as_well_as) && cursor.peek(1).kind == name) {
            cursor.take();
            if (!at_bare_station(cursor)) {
                cursor.rewind(start);
                return std::nullopt;
            }
            cursor.take();
        }
        place = AtStation{without_spaces(cursor.words_since(start))};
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

std::string label_of(const Node& place) {
    const auto* where = std::get_if<InZone>(&place);
    return where != nullptr ? where->label : std::get<AtStation>(place).station;
}

} // namespace

bool Parser::at_place_of_value() {
    const std::size_t start = cursor_.position();
    const bool found = accept_place_of_value(cursor_).has_value();
    cursor_.rewind(start);
    return found;
}

/// 平地20cm以上、山地40cm以上, after their quantity.
Condition Parser::read_placed_values() {
    const std::size_t first = cursor_.position();
    std::vector<Condition> branches;
    std::size_t start = first;
    std::size_t after = first;
    bool each_has_flag = false;
    const bool is_bare = !at_place(cursor_);
    while (auto place = accept_place_of_value(cursor_)) {
        if (!branches.empty() && branches.front().node.index() != place->index()) {
            cursor_.refuse("grammar.mixed_places", start);
        }
        if (std::holds_alternative<InZone>(*place) ? in_zone_ : in_station_) {
            cursor_.refuse("grammar.place_in_place", start);
        }
        const std::size_t value_start = cursor_.position();
        Condition value = read_comparison({value_start, true});
        if (cursor_.at(open) && !at_place(cursor_)) {
            const bool was_in_zone = std::exchange(in_zone_, true);
            value = read_exceptions(std::move(value), value_start);
            in_zone_ = was_in_zone;
        }
        // 雪を伴う after the last value alone is said of them all.
        if (const std::size_t end_of_value = cursor_.position();
            cursor_.peek(cursor_.at(open) ? 1 : 0).kind == flag) {
            Condition stated = *accept_statement(cursor_, context_);
            const std::size_t end_of_flag = cursor_.position();
            cursor_.accept(comma);
            each_has_flag = each_has_flag || at_place_of_value();
            cursor_.rewind(each_has_flag ? end_of_flag : end_of_value);
            if (each_has_flag) {
                value = cursor_.group(AllOf{}, {std::move(value), std::move(stated)}, value_start);
            }
        }
        add_branch(branches, cursor_.wrap(std::move(*place), std::move(value), start), start);
        after = cursor_.position();
        if (branches.front().as<InZone>() != nullptr) {
            skip_ending(cursor_);
        }
        cursor_.accept(comma, dot, slash, full_stop);
        cursor_.accept(either);
        start = cursor_.position();
    }
    // A bare name shows itself to be a place only beside another.
    if (is_bare && branches.size() < 2) {
        cursor_.rewind(first);
        cursor_.refuse_next("wanted.value");
    }
    if (branches.empty()) {
        accept_place(cursor_);
        skip_place_particles(cursor_);
        cursor_.refuse_next("wanted.value");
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
            cursor_.refuse("grammar.no_zone", value_start);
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
        cursor_.refuse("grammar.whose_zone", start);
    }
    return cursor_.group(AnyOf{}, std::move(branches), start);
}

/// -14℃以下(高冷地で-21℃以下), 17m/s(見本19m/s)以上, or -7℃以下、甲地方は-9℃以下:
/// the first value is for the rest.
Condition Parser::read_exceptions(Condition usual, std::size_t start) {
    if (!in_zone_ && cursor_.at(open) && cursor_.peek(1).kind == zone && at_place(cursor_)) {
        return read_zone_tags(std::move(usual), start);
    }
    const std::size_t after = cursor_.position();
    const bool usual_has_bound = cursor_.previous().kind == op;
    const bool is_bracketed = cursor_.accept(open);
    if (!is_bracketed) {
        cursor_.accept(comma);
    }
    const bool says_but = cursor_.accept(however);
    if (says_but) {
        cursor_.accept(comma);
    }
    std::vector<Condition> branches(1);
    std::vector<std::string> labels;
    std::size_t done = after;
    for (std::size_t next = cursor_.position(); auto place = accept_place_of_value(cursor_);
         next = cursor_.position()) {
        const Kind particle = cursor_.previous().kind;
        const bool is_zone = std::holds_alternative<InZone>(*place);
        const std::string label = label_of(*place);
        const bool may_stand =
            is_bracketed
                ? is_zone || !in_station_
                : is_zone && !in_zone_ && (says_but || particle == ha || particle == located);
        if (!may_stand || !excluded_zone(label).empty() ||
            (is_zone && std::get<InZone>(*place).zones.front().starts_with(other_zones)) ||
            (!labels.empty() && branches.back().node.index() != place->index())) {
            break;
        }
        labels.push_back(label);
        add_branch(
            branches,
            cursor_.wrap(std::move(*place), read_comparison({cursor_.position(), true}), next),
            next);
        done = cursor_.position();
        cursor_.accept(comma);
    }
    cursor_.rewind(done);
    if (labels.empty()) {
        return usual;
    }
    if (is_bracketed) {
        const bool has_bound = cursor_.previous().kind == op;
        cursor_.expect(close, "wanted.parenthesis");
        if (!has_bound && !usual_has_bound) {
            cursor_.accept(op); // each value has taken it as its own
        }
    }
    const std::string rest = join(labels, "、") + "以外";
    branches.front() = {branches.back().as<InZone>() != nullptr ? Node(InZone{rest, {rest}})
                                                                : Node(AtStation{rest}),
                        {},
                        usual.words};
    branches.front().children.push_back(std::move(usual));
    return cursor_.group(AnyOf{}, std::move(branches), start);
}

} // namespace kijun::grammar
