// Notes that speak of 暫定基準. No ratio is ever taken from prose, so such a note only says which
// criteria may be lower than the sheet shows, until the user has said what holds.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"

#include <set>
#include <span>
#include <string>

namespace kijun {

/// The texts of the sheet's notes that speak of provisional criteria.
std::set<std::string> provisional_notes(const Sheet& sheet);

/// The quantities that those notes name.
std::set<std::string> noted_quantities(const Sheet& sheet);

/// Sets Criterion::may_be_lowered. A period answers a note from its start on, unless it was over
/// before the sheet's date, and a provisional annex answers for the rows that point into it.
void mark_may_be_lowered(Sheet& sheet, std::span<const Provisional> periods,
                         std::span<const Annex> provisional_annexes, Date day);

/// Sets it too on the rows that a provisional sheet has otherwise, and on those that point into an
/// annex.
void mark_rows_unlike(Sheet& sheet, const Sheet& provisional);
void mark_rows_into(Sheet& sheet, Annex annex);

} // namespace kijun
