// Names of zones, stations and rivers: the only words of a rule that no table can list. A name is
// taken only in a shape that says what it names, so that it cannot hide a condition.
#pragma once

#include "kijun/rule/tokens/dictionary.h"

namespace kijun::grammar {

/// A `zone`, a `station` or a bare `name` at the start of a text without spaces.
Match match_place(std::string_view text);

/// Whether a bare `name` may be a station's: it ends as a place's does, or is short and has no
/// letter of time, weather, measure or negation. Only its place in a sentence can then say that it
/// is one.
bool could_name_a_station(std::string_view name);

/// Whether prose without spaces has a word that negates, excepts or times something.
bool restricts(std::string_view prose);

/// `甲川流域=`, `甲川流域`, the `甲川` before a value, or the `甲川` of `甲川[乙]`. The meaning is
/// the river's name.
Match match_river(std::string_view text);

/// The `[乙]` after a river. The meaning is what the brackets hold.
Match match_gauge(std::string_view text);

} // namespace kijun::grammar
