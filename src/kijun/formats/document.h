// From a file's bytes to grids of cells. The content decides the format, never the name.
#pragma once

#include "kijun/formats/grid.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// No grids for bytes of a kind that kijun does not read, such as an image.
/// Throws InputError for a damaged file and for one past a limit. Safe to call from any thread.
std::vector<Grid> read_document(std::string_view bytes, const std::string& name);

} // namespace kijun
