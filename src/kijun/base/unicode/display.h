// Text on its way to a terminal: how wide it is, and how to keep it from acting as a command.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Terminal columns: two for a wide character, none for a combining one.
std::size_t display_width(std::string_view text);

/// With control characters and direction overrides spelled out (`\x1b`), and bytes that are not
/// UTF-8 replaced. Line feeds stay.
std::string printable(std::string_view text);

/// Lines of at most `width` columns, broken at line feeds, at a space if one is near, and never
/// inside a number.
std::vector<std::string> wrap(std::string_view text, std::size_t width);

/// `text`, shortened around the byte at `offset`, over a line with a caret under that byte.
std::string point_at(std::string_view text, std::size_t offset);

/// At most `characters` characters of `text`, with `…` where it was cut.
std::string abbreviate(std::string_view text, std::size_t characters = 40);

} // namespace kijun
