// What a program learns from its surroundings at its start: its terminal and its user's language.
#pragma once

#include "kijun/base/phrase.h"

#include <cstddef>
#include <string>
#include <vector>

namespace kijun {

struct Console {
    /// Of the standard output, in columns; 0 if that is no terminal.
    std::size_t width = 0;
    bool has_color = false;
    /// The standard error is a terminal on which a line can be redrawn.
    bool can_redraw = false;
    /// A person sees the standard error and types the standard input.
    bool can_ask = false;
    /// The window was made for this program, as by a double-click, and closes with it.
    bool is_own_window = false;
    Language language = Language::english;
};

/// For `main`. It also makes the standard streams carry UTF-8, and a file size limit a failed write
/// and not a sudden death.
Console open_console();

/// Those of `main` in UTF-8, without the program's name.
std::vector<std::string> program_arguments(int count, char** words);

/// The files that an argument names, where the shell leaves `*` and `?` to the program, as Windows'
/// shells do. An argument that matches none stays as it is.
std::vector<std::string> expand_wildcards(const std::string& word);

} // namespace kijun
