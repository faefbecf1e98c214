// An imported file as the database keeps it: named, hashed and compressed.
#pragma once

#include "kijun/store/database.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace kijun {

struct PackedSource {
    std::string name;
    std::string sha256;
    std::string zstd;
    /// Of what `zstd` holds, where that is not the whole file; else empty.
    std::string stored_sha256;
};

/// Safe to call from any thread.
PackedSource pack_source(const std::string& name, std::string_view bytes);

/// In lower-case hexadecimal.
std::string sha256_of(std::string_view bytes);

/// Now, as the database writes it: `2026-05-28T03:00:00Z`.
std::string import_time();

struct StoredSource {
    std::string name;
    std::string bytes;
};

/// Throws Error if the bytes no longer match their hash.
StoredSource load_source(const Database& database, std::int64_t id);

} // namespace kijun
