// Near matches, for "did you mean" and for labels with one wrong character.
#pragma once

#include "kijun/base/phrase.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Levenshtein distance in code points.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// Up to `most` candidates that are near `word` or contain it, nearest first.
std::vector<std::string>
near_names(std::string_view word, const std::vector<std::string>& candidates, std::size_t most = 3);

/// `; did you mean a or b?` for the end of a message, or nothing where no candidate is near.
Phrase did_you_mean(std::string_view word, const std::vector<std::string>& candidates);

} // namespace kijun
