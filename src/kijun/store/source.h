// An imported file as the database keeps it: its name and hash, and what is kept of it, compressed.
#pragma once

#include "kijun/store/database.h"

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

struct PackedSource {
    std::string name;
    std::string sha256;
    std::string zstd;
    /// Of what `zstd` holds, where that is not the whole file; else empty.
    std::string stored_sha256;
};

/// `kept` stands for the file's `bytes`. Safe to call from any thread.
PackedSource pack_source(const std::string& name, std::string_view bytes, std::string_view kept);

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

/// Puts `kept` in the place of a whole file that an earlier release stored.
void trim_source(const Database& database, std::int64_t id, std::string_view kept);

/// The ids of each source's revisions: all, or those with a cell that is unparsed or corrected.
std::map<std::int64_t, std::vector<std::int64_t>> revisions_by_source(const Database& database,
                                                                      bool only_correctable);

} // namespace kijun
