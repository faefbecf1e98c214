// 1-3 and 1-4 say by silence that レベル4 applies nowhere in an area. Such a file speaks for all
// areas of the 1-1 or 1-2 that it belongs with, and each that it does not list gets a revision
// without rows. That is worked out after each change, so that the order of the files does not
// matter.
#pragma once

#include "kijun/store/annex/annex_writer.h"

#include <set>

namespace kijun {

/// The areas that a 1-3 or 1-4 without rows speaks for: those of the 1-1 or 1-2 with the same name
/// (`1_3_x.csv`, `1_1_x.csv`), or else of those that no other file of its date speaks for, if no
/// more are left than there are such files to go round (`rowless`). Empty where that does not tell.
std::set<std::string> areas_of_rowless(const Database& database, const AnnexSource& file,
                                       std::size_t rowless);

/// Gives each area that a file is silent about a revision without rows, and takes it from an area
/// of which nothing else is left.
void settle_empty_scopes(const Database& database, AnnexWriter& writer);

} // namespace kijun
