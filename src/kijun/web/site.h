// What a server serves, and who may change it.
#pragma once

#include <string>
#include <string_view>

namespace kijun::web {

struct Site {
    std::string database_path;
    /// Whoever sends this may import. While it is empty, nobody may.
    std::string import_token;

    bool allows_import() const { return !import_token.empty(); }
    /// Takes as long for a near miss as for any other.
    bool accepts(std::string_view token) const;
    /// There is no database yet, and an import from the page would make it.
    bool awaits_first_import() const;
    /// Throws Error if the database cannot be read or made. Where imports are allowed, it upgrades
    /// an older format, which every preview would otherwise do again.
    void check_database() const;
};

/// 128 bits from the system's generator, in hexadecimal.
std::string new_token();

} // namespace kijun::web
