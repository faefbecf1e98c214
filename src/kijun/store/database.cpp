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

/// Begins to read, and gives the format. Nothing if the file would have to be written to first:
/// to make the side files of a log, or to undo what a killed writer left half done.
std::optional<int> begin_reading(SQLite::Database& connection, const std::string& path,
                                 bool may_write, const WriteOptions& waiting) {
    if (!may_write && DatabaseFile(connection).uses_log()) {
        return std::nullopt;
    }
    try {
        connection.exec("BEGIN");
        wait_to_read([&] { return try_execute(connection, "PRAGMA schema_version"); }, path,
                     waiting);
    } catch (const SQLite::Exception& error) {
        if (error.getErrorCode() != SQLITE_NOTADB) {
            return std::nullopt;
        }
    }
    return stored_format(connection, path);
}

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
    if (format && *format < current_format()) {
        require_content(*format, path);
        connection_.reset();
        format = may_write && try_upgrade(path) ? open_file() : std::nullopt;
    }
    if (!format) {
        connection_ = connect_to_memory();
        image_ = upgraded_image(path, waiting);
        const auto size = static_cast<sqlite3_int64>(image_->size());
        auto* bytes = reinterpret_cast<unsigned char*>(const_cast<char*>(image_->data()));
        connection_->check(sqlite3_deserialize(connection_->getHandle(), "main", bytes, size, size,
                                               SQLITE_DESERIALIZE_READONLY));
    }
    connection_->exec("PRAGMA query_only = ON");
}

} // namespace kijun
