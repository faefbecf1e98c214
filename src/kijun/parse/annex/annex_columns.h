// The headings of the annexes' columns, and which columns each annex has.
#pragma once

#include "kijun/parse/annex/annex_header.h"

namespace kijun {

/// What a heading means, in any width and spacing. Nothing for one that no annex has.
std::optional<AnnexColumn> column_meaning(std::string_view heading);

/// The annex that has these columns, with 2-1 standing for all of 別紙2. Throws InputError for a
/// column that is missing, given twice, or another annex's.
Annex annex_of_columns(const AnnexHeader& header, const Location& where);

} // namespace kijun
