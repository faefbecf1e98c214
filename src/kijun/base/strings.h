// Small operations on UTF-8 strings that the standard library lacks.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace kijun {

constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// This and consume() look at a word's last byte first. Japanese letters share a few first bytes.
constexpr bool contains(std::string_view text, std::string_view part) {
    if (part.empty()) {
        return true;
    }
    const std::size_t front = part.size() - 1;
    std::size_t last = text.find(part.back(), front);
    while (last != std::string_view::npos && text.substr(last - front, part.size()) != part) {
        last = text.find(part.back(), last + 1);
    }
    return last != std::string_view::npos;
}

/// Removes `prefix` from the front of `text` if it is there, and says whether it was.
constexpr bool consume(std::string_view& text, std::string_view prefix) {
    const bool found =
        prefix.empty() || (text.size() >= prefix.size() &&
                           text[prefix.size() - 1] == prefix.back() && text.starts_with(prefix));
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Likewise from its end.
constexpr bool consume_back(std::string_view& text, std::string_view suffix) {
    const bool found = text.ends_with(suffix);
    text.remove_suffix(found ? suffix.size() : 0);
    return found;
}

/// Without ASCII white space at either end.
std::string_view trim(std::string_view text);
std::string without_spaces(std::string_view text);
std::string ascii_lower(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
/// Keeps empty parts, so there is always one part more than there are separators.
std::vector<std::string_view> split(std::string_view text, std::string_view separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// Takes one code point off the front of `text`. A byte that is not valid UTF-8 gives U+FFFD.
char32_t take_code_point(std::string_view& text);
void append_code_point(std::string& text, char32_t code_point);
std::u32string code_points(std::string_view text);

struct StringHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const {
        return std::hash<std::string_view>{}(text);
    }
};

/// A hash map that `find` can search with a string_view.
template <typename Value>
using StringMap = std::unordered_map<std::string, Value, StringHash, std::equal_to<>>;

} // namespace kijun
