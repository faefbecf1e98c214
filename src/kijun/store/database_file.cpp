#include "kijun/store/database_file.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"
#include "kijun/os/files.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Database.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <array>
#include <chrono>
#include <thread>

namespace kijun {

namespace fs = std::filesystem;

namespace {

/// As a URI, so that no file name is taken for one, or for `:memory:`.
std::string uri_of(const fs::path& path) {
    std::string uri = "file:";
    for (const char c : path.string()) {
        uri +=
            c == '%' || c == '?' || c == '#' ? fmt::format("%{:02X}", int{c}) : std::string(1, c);
    }
    return uri;
}

std::unique_ptr<SQLite::Database> open_connection(const std::string& uri, int mode) {
    // On Windows, SQLite's usual file system takes only short paths.
    constexpr const char* long_paths = "win32-longpath";
    auto connection = std::make_unique<SQLite::Database>(
        uri, mode | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, silent_wait_ms,
        sqlite3_vfs_find(long_paths) != nullptr ? long_paths : "");
    sqlite3_db_config(connection->getHandle(), SQLITE_DBCONFIG_ENABLE_FKEY, 1, nullptr);
    sqlite3_db_config(connection->getHandle(), SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    return connection;
}

} // namespace

bool keep_trying(const std::function<bool()>& attempt, int seconds,
                 const std::function<void()>& on_wait) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::seconds(seconds);
    for (bool first = true; !attempt(); first = false) {
        if (Clock::now() >= deadline) {
            return false;
        }
        if (first && on_wait) {
            on_wait();
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    return true;
}

void wait_to_read(const std::function<bool()>& attempt, const std::string& path,
                  const WriteOptions& waiting) {
    if (!keep_trying(attempt, waiting.wait_seconds, waiting.on_wait)) {
        throw Error(Phrase("store.locked", {{"path", path}, {"seconds", waiting.wait_seconds}}));
    }
}

bool try_execute(SQLite::Database& connection, const char* sql) {
    const int result = connection.tryExec(sql);
    if (result != SQLITE_BUSY) {
        connection.check(result);
    }
    return result == SQLITE_OK;
}

fs::path real_path_of(const std::string& path) {
    constexpr int most_links = 40;
    fs::path real = path;
    std::error_code error;
    for (int links = 0; links < most_links && fs::is_symlink(real, error); ++links) {
        real = real.parent_path() / fs::read_symlink(real);
    }
    try {
        return real_path(real);
    } catch (const std::system_error&) {
        return real; // to open it will fail, and say why
    }
}

void require_database(const std::string& path) {
    std::error_code error;
    if (!fs::exists(path, error)) {
        throw Error(
            error ? Phrase("store.cannot_open", {{"path", path}, {"cause", system_cause(error)}})
                  : Phrase("store.absent", {{"path", path}}));
    }
}

void fail_to_create(const fs::path& file, std::error_code error) {
    throw Error(
        Phrase("store.cannot_create", {{"path", file.string()}, {"cause", system_cause(error)}}));
}

bool may_write_to(const std::string& path) {
    const fs::path real = real_path_of(path);
    // The superuser could, but whoever protected the file did not mean it to change.
    constexpr auto any_write = fs::perms::owner_write | fs::perms::group_write;
    std::error_code error;
    return (fs::status(real, error).permissions() & any_write) != fs::perms::none &&
           can_write(real) && can_write(real.parent_path());
}

std::unique_ptr<SQLite::Database> connect_to(const std::string& path, int mode) {
    try {
        return open_connection(uri_of(real_path_of(path)), mode);
    } catch (const SQLite::Exception& error) {
        throw Error(Phrase("store.cannot_open", {{"path", path}, {"cause", sqlite_cause(error)}}));
    }
}

std::unique_ptr<SQLite::Database> connect_to_memory() {
    return open_connection(":memory:", SQLITE_OPEN_READWRITE);
}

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

Phrase sqlite_cause(const std::exception& error) {
    constexpr std::pair<int, const char*> causes[] = {
        {SQLITE_BUSY, "store.sqlite.busy"},       {SQLITE_READONLY, "store.sqlite.read_only"},
        {SQLITE_IOERR, "store.sqlite.io"},        {SQLITE_CORRUPT, "store.sqlite.corrupt"},
        {SQLITE_FULL, "store.sqlite.full"},       {SQLITE_CANTOPEN, "store.sqlite.cannot_open"},
        {SQLITE_NOMEM, "store.sqlite.no_memory"},
    };
    for (const auto& [code, message] : causes) {
        if (std::string_view(error.what()) == sqlite3_errstr(code)) {
            return Phrase(message);
        }
    }
    return phrase_of(error);
}

DatabaseFile::DatabaseFile(SQLite::Database& connection) {
    connection.check(sqlite3_file_control(connection.getHandle(), "main", SQLITE_FCNTL_FILE_POINTER,
                                          static_cast<void*>(&file_)));
}

DatabaseFile::~DatabaseFile() {
    file_->pMethods->xUnlock(file_, SQLITE_LOCK_NONE);
}

bool DatabaseFile::uses_log() const {
    constexpr std::string_view magic = "SQLite format 3";
    std::array<char, 20> header{};
    file_->pMethods->xRead(file_, header.data(), header.size(), 0);
    return std::string_view(header.data(), magic.size()) == magic && header.back() == 2;
}

bool DatabaseFile::try_lock_alone() {
    return file_->pMethods->xLock(file_, SQLITE_LOCK_SHARED) == SQLITE_OK &&
           file_->pMethods->xLock(file_, SQLITE_LOCK_RESERVED) == SQLITE_OK &&
           file_->pMethods->xLock(file_, SQLITE_LOCK_EXCLUSIVE) == SQLITE_OK;
}

} // namespace kijun
