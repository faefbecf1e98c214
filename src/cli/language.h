// Which language the program speaks. It is settled before anything else is parsed, so that even a
// usage error is in it.
#pragma once

#include "kijun/base/phrase.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun::cli {

/// Takes `--lang ja` out of the arguments, wherever it stands before `--`. Throws UsageError for
/// another language.
std::optional<Language> take_language(std::vector<std::string>& words);

} // namespace kijun::cli
