// Files that the build compiles into the library, so that the program needs none beside it.
#pragma once

#include <span>
#include <string_view>

namespace kijun {

struct EmbeddedFile {
    std::string_view name;
    std::string_view bytes;
};

/// schema/*.sql and schema/migrations/*.sql; those of a folder in the order of their names.
std::span<const EmbeddedFile> schema_files();

/// base/catalogue/*.txt
std::span<const EmbeddedFile> catalogue_files();

} // namespace kijun
