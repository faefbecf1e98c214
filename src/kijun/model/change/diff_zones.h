// Recognises rows that went and came as one zone split, several merged, or a zone renamed.
#pragma once

#include "kijun/model/change/change.h"

namespace kijun {

/// `gone` and `come` are the criteria that have no row at all in the other revision.
std::vector<ZoneChange> diff_zones(const std::vector<const Criterion*>& gone,
                                   const std::vector<const Criterion*>& come);

} // namespace kijun
