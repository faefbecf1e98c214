// A sheet for reading: each rule in the source's words, over what kijun understood by them.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/report/writers/terminal.h"

#include <string>
#include <vector>

namespace kijun {

/// `和歌山県/広川町 (3036200) as of 2026-05-28`
std::string title_of(const Sheet& sheet);

/// `additions` has a further line for each criterion, or is empty: the values of its annex.
std::string render_sheet(const Sheet& sheet, const Terminal& terminal,
                         const std::vector<std::string>& additions = {});

/// A row for each criterion, with the columns of the `criteria` view.
Table criteria_table(const Sheet& sheet);

} // namespace kijun
