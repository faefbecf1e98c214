// From a file's bytes to grids of cells. The content decides the format, never the name.
#pragma once

#include "kijun/base/error.h"
#include "kijun/formats/grid.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// An old Word file, which kijun does not read and which lies in many a folder. It is a refusal
/// where the user named the file, and else a reason to skip it.
class ForeignDocument : public InputError {
public:
    explicit ForeignDocument(const std::string& name) : InputError({name}, cause()) {}

    static Phrase cause() { return Phrase("formats.old_word"); }
};

/// No grids for bytes of a kind that kijun does not read, such as an image.
/// Throws InputError for a damaged file and for one past a limit. Safe to call from any thread.
std::vector<Grid> read_document(std::string_view bytes, const std::string& name);

} // namespace kijun
