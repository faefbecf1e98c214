// Every word that the grammar knows, with its spellings. A new wording is most often a row here.
#pragma once

#include "kijun/rule/tokens/token.h"

#include <span>
#include <string_view>

namespace kijun::grammar {

struct Word {
    Kind kind = Kind::unknown;
    /// Spellings parted by `|`. `{a|b|}` inside one stands for a, b or nothing.
    std::string_view spellings;
    std::string_view meaning = {};
};

std::span<const Word> words();

/// What a clause on feared damage is made of. Its `caused_by` words cannot begin one.
std::span<const Word> harm_words();

/// What may stand straight after digits.
std::span<const Word> number_suffixes();

} // namespace kijun::grammar
