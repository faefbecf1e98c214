// Cuts a cell into tokens. Spaces are set aside first, since PDFs and typists put them anywhere.
#pragma once

#include "kijun/rule/tokens/token.h"

#include <vector>

namespace kijun::grammar {

/// The last token is `end`. The first text that is no word becomes `unknown` and ends the list.
std::vector<Token> tokenize(std::string_view text);

} // namespace kijun::grammar
