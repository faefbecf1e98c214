// The one catalogue of messages: the files of catalogue/, compiled in. An entry is
//
//     [import.progress]
//     en: importing: {done} of {total, plural, one {# file} other {# files}}
//     ja: 取り込み中: {total}件中{done}件
//
// in ICU's MessageFormat, except that an apostrophe is an ordinary character. `\n` is a line feed,
// `\s` a space, and an indented line goes on from the one above: after a space in English, and
// without one in Japanese.
#pragma once

#include "kijun/base/phrase.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// In the order of the files. A code that is there twice is listed twice.
std::vector<std::string_view> catalogue_codes();

bool is_in_catalogue(std::string_view code);

/// As ICU takes it; empty where the catalogue lacks the code or the language.
std::string catalogue_pattern(std::string_view code, Language language);

/// The names of the arguments that a message takes in one language, sorted.
std::vector<std::string> catalogue_arguments(std::string_view code, Language language);

} // namespace kijun
