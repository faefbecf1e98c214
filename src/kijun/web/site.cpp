#include "kijun/web/site.h"

#include "kijun/base/error.h"
#include "kijun/os/random.h"
#include "kijun/store/database.h"

#include <fmt/format.h>

#include <array>
#include <cstdint>
#include <filesystem>

namespace kijun::web {

bool Site::accepts(std::string_view token) const {
    if (!allows_import() || token.size() != import_token.size()) {
        return false; // the length is no secret
    }
    // Volatile, so that the compiler cannot leave the loop at the first difference.
    volatile int difference = 0;
    for (std::size_t i = 0; i < token.size(); ++i) {
        difference = difference | (token[i] ^ import_token[i]);
    }
    return difference == 0;
}

bool Site::awaits_first_import() const {
    std::error_code fault;
    return allows_import() && !std::filesystem::exists(database_path, fault) && !fault;
}

void Site::check_database() const {
    if (awaits_first_import()) {
        static_cast<void>(Transaction(database_path));
    } else {
        static_cast<void>(Database(database_path, allows_import()
                                                      ? Database::Access::read
                                                      : Database::Access::strictly_read));
    }
}

std::string new_token() {
    std::array<std::uint64_t, 2> bits{};
    if (!fill_with_random(std::as_writable_bytes(std::span(bits)))) {
        throw Error(Phrase("serve.no_randomness"));
    }
    return fmt::format("{:016x}{:016x}", bits[0], bits[1]);
}

} // namespace kijun::web
