// From a file's bytes to grids of cells. The content decides the format, never the name.
#pragma once

#include "kijun/base/error.h"
#include "kijun/formats/grid.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// A kind of file that kijun does not read and that lies in many a folder, such as an old Word
/// file. It is a refusal where the user named the file, and else a reason to skip it.
class ForeignDocument : public InputError {
public:
    using InputError::InputError;
};

/// No grids for bytes of a kind that kijun does not read, such as an image.
/// Throws InputError for a damaged file and for one past a limit. Safe to call from any thread.
std::vector<Grid> read_document(std::string_view bytes, const std::string& name);

} // namespace kijun
