#include "kijun/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/model/zone.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/places.h"
#include "kijun/rule/grammar/seasons.h"
#include "kijun/rule/tokens/place_names.h"

#include <algorithm>
#include <span>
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
        accept_ditto(cursor);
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

/// Among zones, a name that does not say what it names is a zone too.
void settle_bare_names(const Cursor& cursor, std::vector<Condition>& branches, std::size_t start) {
    if (std::ranges::none_of(branches, &Condition::as<InZone>)) {
        return;
    }
    for (Condition& branch : branches) {
        if (const auto* where = branch.as<AtStation>()) {
            if (match_place(where->station).kind != name) {
                cursor.refuse("grammar.mixed_places", start);
            }
            branch.node = InZone{where->station, {where->station}};
        }
    }
}

/// The usual value, for the places that have none of their own, and then theirs.
Condition with_exceptions(const Cursor& cursor, Condition usual, std::vector<Condition> branches,
                          std::size_t start) {
    settle_bare_names(cursor, branches, start);
    std::vector<std::string> labels;
    labels.reserve(branches.size());
    for (const Condition& branch : branches) {
        labels.push_back(label_of(branch.node));
    }
    const std::string rest = join(labels, "、") + "以外";
    Condition others{branches.back().as<InZone>() != nullptr ? Node(InZone{rest, {rest}})
                                                             : Node(AtStation{rest}),
                     {},
                     usual.words};
    others.children.push_back(std::move(usual));
    branches.insert(branches.begin(), std::move(others));
    return cursor.group(AnyOf{}, std::move(branches), start);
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
        if (std::holds_alternative<InZone>(*place) ? in_zone_ : in_station_) {
            cursor_.refuse("grammar.place_in_place", start);
        }
        const std::size_t value_start = cursor_.position();
        Condition value = read_comparison({value_start, true});
        if (cursor_.at(open, open_label) && !at_place(cursor_)) {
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
        cursor_.accept(either, dot);
        // ○平均風速 陸上12m/s ○平均風速 海上15m/s
        if (cursor_.at(quantity) && subject_ == Subject{{cursor_.peek().meaning}}) {
            cursor_.take();
            cursor_.accept(ga, ha, colon);
        }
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
    settle_bare_names(cursor_, branches, first);
    return cursor_.group(AnyOf{}, std::move(branches), first);
}

/// 180mm(山地)、220mm(平地), from the first parenthesis on.
Condition Parser::read_zone_tags(Condition first, std::size_t start) {
    std::vector<Condition> branches;
    Condition value = std::move(first);
    for (std::size_t value_start = start;;) {
        std::optional<Node> place =
            cursor_.at(open, open_label) ? accept_place(cursor_) : std::nullopt;
        if (!place) {
            cursor_.refuse("grammar.no_zone", value_start);
        }
        add_branch(branches, cursor_.wrap(std::move(*place), std::move(value), value_start),
                   value_start);
        // Each value has taken the bound after the last zone as its own.
        cursor_.accept_word(op, bound_of(branches.back().children.front()));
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

/// The places and values of an exception, as many as there are. Outside brackets and without
/// ただし, only a zone or a station with は after it is one.
std::vector<Condition> Parser::accept_excepted(bool needs_no_particle) {
    std::vector<Condition> branches;
    std::size_t done = cursor_.position();
    for (std::size_t next = done; auto place = accept_place_of_value(cursor_);
         next = cursor_.position()) {
        const Kind particle = cursor_.previous().kind;
        const auto* where = std::get_if<InZone>(&*place);
        const bool may_stand =
            needs_no_particle
                ? where != nullptr || !in_station_
                : !in_zone_ && !in_station_ && (particle == ha || particle == located) &&
                      (where != nullptr || match_place(label_of(*place)).kind == station);
        if (!may_stand || !excluded_zone(label_of(*place)).empty() ||
            (where != nullptr && where->zones.front().starts_with(other_zones))) {
            break;
        }
        // 氷点下7度(沿岸部は4度)
        if (cursor_.has(below_zero) && cursor_.at_word(number, "℃")) {
            cursor_.refuse("grammar.both_below_zero", cursor_.position());
        }
        add_branch(
            branches,
            cursor_.wrap(std::move(*place), read_comparison({cursor_.position(), true}), next),
            next);
        done = cursor_.position();
        cursor_.accept(comma);
    }
    cursor_.rewind(done);
    return branches;
}

/// -14℃以下(高冷地で-21℃以下), 17m/s(見本19m/s)以上, or -7℃以下、甲地方は-9℃以下:
/// the first value is for the rest.
Condition Parser::read_exceptions(Condition usual, std::size_t start) {
    const std::size_t after = cursor_.position();
    const bool usual_has_bound = cursor_.previous().kind == op;
    if (!in_zone_ && cursor_.at(open, open_label)) {
        std::optional<Node> tag = accept_place(cursor_);
        const auto* where = tag ? std::get_if<InZone>(&*tag) : nullptr;
        // 6m(甲湾を除く)以上 can be said only of the value before it.
        if (where != nullptr && !excluded_zone(where->label).empty() && !at_value(cursor_) &&
            (usual_has_bound || !cursor_.at(op) || cursor_.peek().meaning == bound_of(usual))) {
            if (!usual_has_bound) {
                cursor_.accept(op);
            }
            if (cursor_.peek(cursor_.at(comma) ? 1 : 0).kind != number) {
                return cursor_.wrap(std::move(*tag), std::move(usual), start);
            }
        }
        cursor_.rewind(after);
        if (where != nullptr) {
            return read_zone_tags(std::move(usual), start);
        }
    }
    if (subject_ == Subject{{"runoff_index"}} && cursor_.at(open) && at_river(cursor_)) {
        return read_river_tags(cursor_, context_, std::move(usual), start);
    }
    const std::optional<Kind> closing = cursor_.accept_bracket();
    if (!closing) {
        cursor_.accept(comma);
    }
    // (見本を除く。見本は14m/s)
    if (closing && cursor_.peek(1).kind == other_than && cursor_.peek(2).kind == full_stop &&
        cursor_.peek(3).meaning == cursor_.peek().meaning) {
        cursor_.rewind(cursor_.position() + 3);
    }
    const bool says_but = cursor_.accept(however);
    if (says_but) {
        cursor_.accept(comma);
    }
    std::vector<Condition> branches = accept_excepted(closing || (says_but && !in_zone_));
    if (branches.empty()) {
        cursor_.rewind(after);
        return usual;
    }
    if (closing) {
        const bool has_bound = cursor_.previous().kind == op;
        skip_ending(cursor_);
        cursor_.accept(full_stop);
        cursor_.expect(*closing, "wanted.parenthesis");
        if (!has_bound && !usual_has_bound) {
            cursor_.accept(op); // each value has taken it as its own
        }
    }
    return with_exceptions(cursor_, std::move(usual), std::move(branches), start);
}

/// …13m/s以上で雪を伴う場合。ただし、見本では16m/s以上とする, from the place on. The sentence must
/// have just one value for the exception to replace.
Condition Parser::read_late_exceptions(Condition sentence, std::size_t start) {
    const std::size_t first = cursor_.position();
    const bool is_whole = sentence.as<AllOf>() == nullptr;
    const std::span<Condition> terms = is_whole ? std::span(&sentence, 1) : sentence.children;
    const auto usual = std::ranges::find_if(terms, &Condition::as<Comparison>);
    if (in_zone_ || std::ranges::count_if(terms, &Condition::as<Comparison>) != 1) {
        cursor_.refuse("grammar.unknown_exception", first);
    }
    std::vector<Condition> branches = accept_excepted(true);
    if (branches.empty() || quantities_of(branches.front()) != quantities_of(*usual)) {
        cursor_.refuse("grammar.unknown_exception", first);
    }
    skip_ending(cursor_);
    *usual = with_exceptions(cursor_, std::move(*usual), std::move(branches), start);
    sentence.words = cursor_.words_since(start);
    return sentence;
}

} // namespace kijun::grammar
