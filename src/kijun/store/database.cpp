#include "kijun/store/database.h"

#include "kijun/base/error.h"
#include "kijun/store/database_copy.h"
#include "kijun/store/database_file.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

#include <optional>

namespace kijun {
namespace {

/// False if another program is in the way.
bool try_upgrade(const std::string& path) {
    try {
        Transaction(path, {.create = false, .wait_seconds = 0}).commit();
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Database::Database(std::unique_ptr<SQLite::Database> connection)
    : connection_(std::move(connection)) {}
Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

Database::Database(const std::string& path, Access access) : Database(path, access, {}) {}

Database::Database(const std::string& path, Access access, const WriteOptions& waiting) {
    require_database(path);
    const bool may_write = access == Access::read && may_write_to(path);
    const auto open_file = [&] {
        connection_ = connect_to(path, may_write ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY);
        return begin_reading(*connection_, path, may_write, waiting);
    };
    std::optional<int> format = open_file();
    if (format && *format < current_format) {
        require_content(*format, path);
        connection_.reset();
        format = may_write && try_upgrade(path) ? open_file() : std::nullopt;
    }
    if (!format) {
        connection_.reset();
        copy_ = upgraded_copy(path, waiting, access == Access::strictly_read);
        connection_ = connect_to(copy_->path(), SQLITE_OPEN_READONLY);
    }
    connection_->exec("PRAGMA query_only = ON");
}

} // namespace kijun
