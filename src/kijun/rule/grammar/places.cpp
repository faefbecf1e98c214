#include "kijun/rule/grammar/places.h"

#include "kijun/base/strings.h"
#include "kijun/model/zone.h"
#include "kijun/rule/tokens/place_names.h"

namespace kijun::grammar {
namespace {

using enum Kind;

bool accept_listed(Cursor& cursor, Kind kind) {
    return cursor.accept_run({comma, kind}) || cursor.accept_run({dot, kind}) ||
           cursor.accept_run({as_well_as, kind}) || cursor.accept_run({to, kind});
}

/// (甲湾を除く。)
bool accept_left_out(Cursor& cursor) {
    const Token& place = cursor.peek(1);
    const bool is_place =
        place.kind == zone || (place.kind == name && could_name_a_station(place.meaning));
    return is_place && (cursor.accept_run({open, place.kind, other_than, close}) ||
                        cursor.accept_run({open, place.kind, other_than, full_stop, close}));
}

/// 平地; 平地、山沿い; 甲の平地; 甲地方、乙地方の平地; 平坦地以外
std::optional<InZone> accept_zones(Cursor& cursor) {
    const std::size_t start = cursor.position();
    if (cursor.accept(the_rest)) {
        const bool has_terrain = cursor.previous().meaning.ends_with("の") && cursor.accept(zone);
        return InZone{
            without_spaces(cursor.words_since(start)),
            {std::string(other_zones) + (has_terrain ? "の" + cursor.previous().meaning : "")}};
    }
    const bool names_its_terrain =
        cursor.at(name) && cursor.peek(1).kind == no && cursor.peek(2).kind == zone;
    const bool is_left_out = at_bare_station(cursor) && cursor.peek(1).kind == other_than;
    if (!cursor.at(zone) && !names_its_terrain && !is_left_out) {
        return std::nullopt;
    }
    InZone found;
    found.zones.push_back(cursor.take().meaning);
    std::size_t without_terrain = 0;
    while (true) {
        const bool is_name_listed = cursor.at(to, as_well_as, dot) && cursor.peek(1).kind == name &&
                                    could_name_a_station(cursor.peek(1).meaning);
        if (accept_listed(cursor, zone) || (is_name_listed && accept_listed(cursor, name))) {
            found.zones.push_back(cursor.previous().meaning);
        } else if (cursor.peek(2).kind == zone && cursor.peek(1).meaning.ends_with("の") &&
                   !cursor.at(comma) && accept_listed(cursor, the_rest)) {
            found.zones.push_back(std::string(other_zones) + "の" + cursor.take().meaning);
        } else if (without_terrain < found.zones.size() && cursor.accept_run({no, zone})) {
            for (; without_terrain < found.zones.size(); ++without_terrain) {
                found.zones[without_terrain] += "の" + cursor.previous().meaning;
            }
        } else {
            break;
        }
    }
    // 海上 甲湾 and 海上(甲湾) are the bay.
    if (std::string_view bay = found.zones.front();
        consume(bay, "海上") && zone_kind_of(bay) == ZoneKind::sea) {
        found.zones.front() = std::string(bay);
    } else if (const std::string inner = cursor.peek(1).meaning;
               found.zones == std::vector<std::string>{"海上"} &&
               cursor.accept_run({open, zone, close})) {
        found.zones = {inner};
    }
    const std::string named = without_spaces(cursor.words_since(start));
    if (cursor.accept(other_than)) {
        found.zones = {without_spaces(cursor.words_since(start))};
        // 甲湾以外の海上 is 海上(甲湾を除く).
        if (cursor.accept_run({no, zone}) ||
            (found.zones.front().ends_with("を除く") && cursor.accept(zone))) {
            found.zones = {cursor.previous().meaning + "(" + named + "を除く)"};
        }
    } else if (const std::string inner = cursor.peek(1).meaning; accept_left_out(cursor)) {
        found.zones = {named + "(" + inner + "を除く)"};
    } else if (inner.starts_with("標高") || inner.starts_with("海抜")) {
        cursor.accept_run({open, zone, close}); // 山地(標高400m以上) says what 山地 is
    }
    cursor.accept(area_noun);
    found.label = without_spaces(cursor.words_since(start));
    return found;
}

std::optional<Node> accept_bare_place(Cursor& cursor) {
    const std::size_t start = cursor.position();
    if (cursor.accept(station)) {
        while (accept_listed(cursor, station)) {
        }
        return AtStation{without_spaces(cursor.words_since(start))};
    }
    const Kind measured = cursor.peek(2).kind;
    // Any noun has this shape (路面の気温), so it counts only in a cell that goes by stations.
    if (at_bare_station(cursor) && cursor.peek(1).kind == no &&
        (measured == quantity || measured == hours) && cursor.has(station)) {
        return AtStation{cursor.take().meaning};
    }
    if (auto zones = accept_zones(cursor)) {
        return std::move(*zones);
    }
    return std::nullopt;
}

} // namespace

std::optional<Node> accept_place(Cursor& cursor) {
    const std::size_t start = cursor.position();
    const std::optional<Kind> closing = cursor.accept_bracket();
    if (!closing) {
        return accept_bare_place(cursor);
    }
    auto place = accept_bare_place(cursor);
    if (place && cursor.previous().kind == other_than) {
        cursor.accept(full_stop);
    } else if (place) {
        cursor.accept(located); // (陸上、海上とも)
    }
    if (place && cursor.accept(*closing)) {
        return place;
    }
    cursor.rewind(start);
    return std::nullopt;
}

void skip_place_particles(Cursor& cursor) {
    if (cursor.previous().kind == station && cursor.peek(1).kind == ha) {
        cursor.accept(observed_value);
    }
    if (cursor.accept(de, ha, located)) {
        cursor.accept(comma, colon);
    } else {
        cursor.accept(no, colon, ga, equals, slash);
    }
    if (cursor.peek(1).kind == quantity || cursor.peek(1).kind == hours ||
        cursor.peek(1).kind == datum) {
        cursor.accept(dot);
    }
}

bool at_bare_station(const Cursor& cursor) {
    return cursor.at(name) && could_name_a_station(cursor.peek().meaning);
}

bool at_place(Cursor& cursor) {
    const std::size_t start = cursor.position();
    const bool found = accept_place(cursor).has_value();
    cursor.rewind(start);
    return found;
}

} // namespace kijun::grammar
