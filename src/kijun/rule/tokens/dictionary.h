// Finds the longest word of the vocabulary at the start of a text.
#pragma once

#include "kijun/rule/tokens/token.h"

#include <string_view>

namespace kijun::grammar {

struct Match {
    Kind kind = Kind::unknown;
    /// The word's own spelling, where the vocabulary gives it no meaning.
    std::string_view meaning;
    /// In bytes; 0 if no word matches.
    std::size_t length = 0;
};

Match match_word(std::string_view text);
Match match_number_suffix(std::string_view text);

/// A whole clause that says what damage is feared, in any order of the words known for one. The
/// meaning is the judgement that its cause names, if it has one.
Match match_harm(std::string_view text);

} // namespace kijun::grammar
