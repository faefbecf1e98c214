#include "kijun/os/random.h"

#include "kijun/os/windows/win32.h"

#include <bcrypt.h>

namespace kijun {

bool fill_with_random(std::span<std::byte> bytes) {
    return BCRYPT_SUCCESS(BCryptGenRandom(nullptr, reinterpret_cast<PUCHAR>(bytes.data()),
                                          static_cast<ULONG>(bytes.size()),
                                          BCRYPT_USE_SYSTEM_PREFERRED_RNG));
}

} // namespace kijun
