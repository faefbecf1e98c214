// Asking a text for any of several words, which are a table or a list in braces.
#pragma once

#include "kijun/base/strings.h"

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace kijun {

using Words = std::initializer_list<std::string_view>;

template <typename List = Words>
bool has_any_word(std::string_view text, const List& words) {
    return std::ranges::any_of(words, [text](auto word) { return contains(text, word); });
}

template <typename List = Words>
bool starts_with_any_word(std::string_view text, const List& words) {
    return std::ranges::any_of(words, [text](auto word) { return text.starts_with(word); });
}

template <typename List = Words>
bool ends_with_any_word(std::string_view text, const List& words) {
    return std::ranges::any_of(words, [text](auto word) { return text.ends_with(word); });
}

} // namespace kijun
