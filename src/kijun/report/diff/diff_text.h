// A diff for the terminal, coloured like git's. A change that many areas share is shown once.
#pragma once

#include "kijun/diff/diff.h"
#include "kijun/report/writers/terminal.h"

#include <string>
#include <vector>

namespace kijun {

std::string render_diff(const Diff& diff, const Terminal& terminal = {});

/// The lines of an area's sheets without a heading: a block for each caveat, change and zone.
std::vector<std::string> render_changes(const AreaDiff& area, const Terminal& terminal);
/// The counts and ranges of an annex, and its meshes if they were asked for.
std::string render_annex_change(const AnnexChange& change, const Terminal& terminal);

/// `text` after `lead`, wrapped to the terminal with later lines indented as far.
std::string hanging_line(const Terminal& terminal, std::string_view lead, std::string_view text,
                         Color color = Color::none);

} // namespace kijun
