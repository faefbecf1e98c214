#include "kijun/os/random.h"

#include <sys/random.h>

namespace kijun {

bool fill_with_random(std::span<std::byte> bytes) {
    return getentropy(bytes.data(), bytes.size()) == 0;
}

} // namespace kijun
