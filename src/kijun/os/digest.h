// SHA-256, from the system's own library.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace kijun {

using Sha256 = std::array<unsigned char, 32>;

/// Nothing if the system refuses.
std::optional<Sha256> sha256_digest(std::string_view bytes);

} // namespace kijun
