// Whether the file still holds all that was stored in it.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/store/database.h"

#include <vector>

namespace kijun {

/// What SQLite's own checks find, annexes that have lost rows, and sources that cannot be read.
std::vector<Phrase> damage_of(const Database& database);

} // namespace kijun
