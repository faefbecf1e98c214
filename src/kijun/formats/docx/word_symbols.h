// Text that Word draws from an instruction or a symbol font, and does not store as characters.
#pragma once

#include <string>
#include <string_view>

namespace kijun {

/// U+FFFD for a symbol that is not known, so that it cannot pass for nothing.
std::string word_symbol(std::string_view font, unsigned code);

/// What a field without a stored result shows. Japanese Word makes furigana, circled numbers and
/// evenly spread words with `EQ`; any other such instruction is kept in braces.
std::string word_field_text(std::string_view instruction);

} // namespace kijun
