// The whole trace of each result as an indented tree, under the source's words.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// Every criterion that the values touch or that is met; all of them if no value is given.
std::string render_explanation(const Sheet& sheet, const Evaluation& evaluation,
                               const Terminal& terminal);

} // namespace kijun
