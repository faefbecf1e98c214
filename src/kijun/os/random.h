// Bytes that nobody can predict, for a secret. The standard does not promise that of
// std::random_device.
#pragma once

#include <cstddef>
#include <span>

namespace kijun {

/// Takes at most 256 bytes. False if the system has none to give.
bool fill_with_random(std::span<std::byte> bytes);

} // namespace kijun
