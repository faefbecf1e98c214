// What the fuzz targets share. Refusing input with an Error is right; any other exception, a
// sanitizer's report or a broken promise is a finding.
#pragma once

#include "kijun/base/error.h"

#include <cstdint>
#include <cstdlib>
#include <string_view>

namespace kijun::fuzz {

template <typename Work>
int run(const std::uint8_t* data, std::size_t size, Work work) {
    try {
        work(std::string_view(reinterpret_cast<const char*>(data), size));
    } catch (const Error&) {
        return 0;
    }
    return 0;
}

inline void require(bool promise) {
    if (!promise) {
        std::abort();
    }
}

} // namespace kijun::fuzz
