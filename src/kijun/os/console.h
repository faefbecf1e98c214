// What a program learns from its surroundings at its start: its terminal and its user's language.
#pragma once

#include "kijun/base/phrase.h"

#include <cstddef>

namespace kijun {

struct Console {
    /// Of the standard output, in columns; 0 if that is no terminal.
    std::size_t width = 0;
    bool has_color = false;
    /// The standard error is a terminal on which a line can be redrawn.
    bool can_redraw = false;
    /// A person sees the standard error and types the standard input.
    bool can_ask = false;
    Language language = Language::english;
};

/// For `main`. It also makes a file size limit a failed write, and not a sudden death.
Console open_console();

} // namespace kijun
