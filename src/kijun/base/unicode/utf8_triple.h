// The one test that lets nearly all Japanese text bypass a general UTF-8 validator, which takes
// ten times as long.
#pragma once

#include <string_view>

namespace kijun {

/// Whether `text` begins with a character of three bytes whose lead allows any trail bytes: all
/// but E0 and ED, where overlong forms and surrogates lie.
constexpr bool begins_with_plain_triple(std::string_view text) {
    return text.size() >= 3 && (text[0] & 0xF0) == 0xE0 && text[0] != '\xE0' && text[0] != '\xED' &&
           (text[1] & 0xC0) == 0x80 && (text[2] & 0xC0) == 0x80;
}

} // namespace kijun
