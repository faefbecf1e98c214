// The files that a folder, a zip or a wildcard does not stand for.
#pragma once

#include <string_view>

namespace kijun {

/// `~$` opens the name of the lock file that Excel or Word keeps beside an open document.
inline bool is_hidden_name(std::string_view name) {
    return name.starts_with('.') || name.starts_with("~$");
}

} // namespace kijun
