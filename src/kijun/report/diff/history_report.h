// The timeline of an area, for the terminal and as JSON.
#pragma once

#include "kijun/diff/history/history.h"
#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

std::string render_history(const History& history, const Terminal& terminal = {});

/// The area, and `revisions`: each has its date and source, and the lists of a diff.
Json history_json(const History& history);

} // namespace kijun
