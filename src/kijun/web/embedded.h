// The files that web.cmake compiles in.
#pragma once

#include "kijun/base/embedded.h"

namespace kijun {

/// Everything in page/.
std::span<const EmbeddedFile> page_files();

/// docs/cookbook.md alone.
std::span<const EmbeddedFile> cookbook_files();

} // namespace kijun
