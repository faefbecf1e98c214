// The page's part of the catalogue: the messages whose codes begin with `page`.
#pragma once

#include <string>

namespace kijun::web {

/// The module messages.js, which has each message's pattern in both languages.
const std::string& messages_script();

} // namespace kijun::web
