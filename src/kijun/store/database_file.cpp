#include "kijun/store/database_file.h"

#include "kijun/base/error.h"
#include "kijun/base/system_cause.h"

#include <SQLiteCpp/Database.h>
#include <fmt/format.h>
#include <sqlite3.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <fstream>
#include <thread>
#include <vector>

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
    auto connection = std::make_unique<SQLite::Database>(
        uri, mode | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX, silent_wait_ms);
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
    fs::path real = fs::absolute(path);
    std::error_code error;
    for (int links = 0; links < most_links && fs::is_symlink(real, error); ++links) {
        real = real.parent_path() / fs::read_symlink(real);
    }
    const fs::path canonical = fs::weakly_canonical(real, error);
    return error ? real : canonical;
}

void require_database(const std::string& path) {
    std::error_code error;
    if (!fs::exists(path, error)) {
        throw Error(
            error ? Phrase("store.cannot_open", {{"path", path}, {"cause", system_cause(error)}})
                  : Phrase("store.absent", {{"path", path}}));
    }
}

bool may_write_to(const std::string& path) {
    const fs::path real = real_path_of(path);
    // The superuser could, but whoever protected the file did not mean it to change.
    constexpr auto any_write = fs::perms::owner_write | fs::perms::group_write;
    std::error_code error;
    return (fs::status(real, error).permissions() & any_write) != fs::perms::none &&
           access(real.c_str(), W_OK) == 0 && access(real.parent_path().c_str(), W_OK) == 0;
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

bool DatabaseFile::try_lock_to_read() {
    return file_->pMethods->xLock(file_, SQLITE_LOCK_SHARED) == SQLITE_OK;
}

bool DatabaseFile::try_lock_alone() {
    return try_lock_to_read() && file_->pMethods->xLock(file_, SQLITE_LOCK_RESERVED) == SQLITE_OK &&
           file_->pMethods->xLock(file_, SQLITE_LOCK_EXCLUSIVE) == SQLITE_OK;
}

bool DatabaseFile::has_writer() const {
    int is_reserved = 0;
    file_->pMethods->xCheckReservedLock(file_, &is_reserved);
    return is_reserved != 0;
}

void DatabaseFile::copy_to(const fs::path& target) const {
    constexpr sqlite3_int64 block = 65'536;
    std::ofstream copy(target, std::ios::binary);
    std::vector<char> bytes(block);
    sqlite3_int64 size = 0;
    int result = file_->pMethods->xFileSize(file_, &size);
    for (sqlite3_int64 at = 0; at < size && result == SQLITE_OK && copy; at += block) {
        const auto count = static_cast<int>(std::min(block, size - at));
        result = file_->pMethods->xRead(file_, bytes.data(), count, at);
        copy.write(bytes.data(), count);
    }
    copy.close();
    if (result != SQLITE_OK || !copy) {
        throw Error(Phrase("store.cannot_create",
                           {{"path", target.string()},
                            {"cause", copy ? Phrase("store.sqlite.io") : system_cause(errno)}}));
    }
}

} // namespace kijun
