#include "kijun/os/digest.h"

#include <openssl/evp.h>

namespace kijun {

std::optional<Sha256> sha256_digest(std::string_view bytes) {
    Sha256 digest{};
    const int status =
        EVP_Digest(bytes.data(), bytes.size(), digest.data(), nullptr, EVP_sha256(), nullptr);
    return status == 1 ? std::optional(digest) : std::nullopt;
}

} // namespace kijun
