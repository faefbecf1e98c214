// The parts into which the zones of two rules cut an area. There is no map, so where the sheets do
// not say how two zones lie, both ways are tried.
#pragma once

#include "kijun/diff/reach/occasions.h"

namespace kijun {

/// One without zones if the rules name none. None where there are more than can be tried.
std::vector<Occasion> places_of(const TermsIn& before, const TermsIn& after);

} // namespace kijun
