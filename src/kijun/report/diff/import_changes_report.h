// What an import changes, as the end of its summary. The words and counts are those of `diff`.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

#include <string>

namespace kijun {

/// A line for each of a few revisions, with the ranges of its annexes; one line for many.
std::string render_import_changes(const Diff& changes, const Terminal& terminal);

/// An object for each area and date.
Json import_changes_json(const Diff& changes);

} // namespace kijun
