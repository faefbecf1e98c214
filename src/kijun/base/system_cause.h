// The operating system's errors as phrases. The C library words them in Japanese only where that
// locale is installed, which on a server it seldom is.
#pragma once

#include "kijun/base/phrase.h"

#include <system_error>

namespace kijun {

/// `No such file or directory`. A rare error is the system's own words in either language.
Phrase system_cause(const std::error_code& error);
Phrase system_cause(int error_number);

} // namespace kijun
