// From published values to those in force on a day. The loaders call this, so that no command
// multiplies a threshold itself; the views' `value_in_force` is held to it by a test.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/model/sheet/sheet.h"

#include <vector>

namespace kijun {

/// Rounded to four decimals, since 170 * 0.7 would otherwise fall just short of 119.
double lowered(double value, double ratio);

/// Multiplies the thresholds by the ratios that hold on the day, and keeps the normal ones beside
/// them. The values of a provisional revision are lowered already, and stay.
void apply_ratios(Sheet& sheet, std::span<const Provisional> periods, Date day);
void apply_ratios(AnnexData& data, std::span<const Provisional> periods, Date day);

/// Gives the criteria of a provisional sheet the rules of the normal one, where those differ.
void set_normal_rules(Sheet& provisional, const Sheet& normal);

/// What a reader must know about provisional criteria before any of these numbers.
std::vector<Phrase> provisional_lines(const Sheet& sheet);
std::vector<Phrase> provisional_lines(const AreaAnnexes& annexes);

} // namespace kijun
