// The user's corrections in the database.
#pragma once

#include "kijun/model/sheet/correction.h"
#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

std::vector<Correction> load_corrections(const Database& database);

/// Adds the correction, or replaces the one for the same text; one with no wording withdraws that.
/// False if the database said the same already.
bool store_correction(const Database& database, const Correction& correction,
                      const std::string& source);

/// Withdraws those that this file gave.
void remove_corrections(const Database& database, const std::string& source);

} // namespace kijun
