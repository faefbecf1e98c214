// Writes a zip in memory, through libzip.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kijun {

/// Each a path and its bytes.
using ZipMembers = std::vector<std::pair<std::string, std::string>>;

/// The zip `base` with these members added or replaced. Its others stay as they were packed.
/// Throws Error if it cannot be made.
std::string write_zip(const ZipMembers& members, std::string_view base = {});

} // namespace kijun
