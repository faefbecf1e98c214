#include "kijun/os/digest.h"

#include "kijun/os/windows/win32.h"

#include <bcrypt.h>

namespace kijun {

std::optional<Sha256> sha256_digest(std::string_view bytes) {
    static const BCRYPT_ALG_HANDLE algorithm = [] {
        BCRYPT_ALG_HANDLE opened = nullptr;
        BCryptOpenAlgorithmProvider(&opened, BCRYPT_SHA256_ALGORITHM, nullptr, 0);
        return opened;
    }();
    Sha256 digest{};
    auto* const input = reinterpret_cast<PUCHAR>(const_cast<char*>(bytes.data()));
    const NTSTATUS status = BCryptHash(algorithm, nullptr, 0, input,
                                       static_cast<ULONG>(bytes.size()), digest.data(), 32);
    return BCRYPT_SUCCESS(status) ? std::optional(digest) : std::nullopt;
}

} // namespace kijun
