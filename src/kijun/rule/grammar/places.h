// The words that say where a condition applies or is measured: 山沿いで, 【平地】, 甲気象台の.
#pragma once

#include "kijun/rule/tokens/cursor.h"

#include <optional>

namespace kijun::grammar {

/// The zone of その他の地域, until the zones before it say what it is the rest of.
constexpr std::string_view other_zones = "その他";

/// An InZone or an AtStation, without the particle after it. If none is next, nothing is taken.
std::optional<Node> accept_place(Cursor& cursor);

/// Takes the で, は, の or colon that ties a place to its condition.
void skip_place_particles(Cursor& cursor);

bool at_place(Cursor& cursor);

/// Whether the next word may be a station that is called by its name alone.
bool at_bare_station(const Cursor& cursor);

} // namespace kijun::grammar
