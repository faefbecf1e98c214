// What the reader of a diff must know besides its changes: what was not compared and why, whose
// sheets were, and the notes that qualify a whole sheet. In the current language.
#pragma once

#include "kijun/diff/diff.h"

#include <string>
#include <vector>

namespace kijun {

/// How the area's two sheets were compared, their general notes, and provisional criteria that
/// neither side shows.
std::vector<std::string> caveats_of(const AreaDiff& area);

/// One thing that was not compared.
struct Omission {
    /// `別紙1-1, 別紙1-2`; empty for the sheet.
    Phrase annexes;
    /// `Not compared: the values in 別紙1-1, 別紙1-2 (not imported)`
    Phrase sentence;
};

std::vector<Omission> omissions_of(const AreaDiff& area);

/// Those of all areas, each once with the areas that it concerns.
std::vector<std::string> omissions_of(const Diff& diff);

/// `3 changed, 1 added; annex rows: 12 changed`: all that differs, in one line.
Phrase summary_of(const AreaDiff& area);

/// With its 府県予報区; the code of one without a name.
std::string name_or_code(const Area& area);

} // namespace kijun
