// The Transaction of database.h, which has declared it since the first release.
#include "kijun/base/error.h"
#include "kijun/store/database.h"
#include "kijun/store/database_file.h"
#include "kijun/store/draft.h"
#include "kijun/store/migrations.h"
#include "kijun/store/sheet/threshold_changes.h"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>
#include <unistd.h>

#include <cstring>

namespace kijun {

namespace fs = std::filesystem;

namespace {

/// A reader of format 4 could leave side files that the owner may not write to. They hold nothing.
void clear_strangers_files(SQLite::Database& connection, const std::string& path) {
    const std::string real = real_path_of(path).string();
    DatabaseFile file(connection);
    if (!file.uses_log() || !file.try_lock_alone()) {
        return;
    }
    std::error_code absent;
    fs::remove(real + "-shm", absent);
    if (fs::file_size(real + "-wal", absent) == 0) {
        fs::remove(real + "-wal", absent);
    }
}

void begin_writing(SQLite::Database& connection, const std::string& path,
                   const WriteOptions& options) {
    clear_strangers_files(connection, path);
    const auto try_begin = [&] {
        try {
            stored_format(connection, path); // before anything is written to a stranger's file
        } catch (const SQLite::Exception& error) {
            if (error.getErrorCode() == SQLITE_BUSY) {
                return false;
            }
            throw;
        }
        // This fails while another program has the log open, and the next writer tries again.
        connection.tryExec("PRAGMA journal_mode = DELETE");
        return try_execute(connection, "PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE");
    };
    // To wait would be of no use when the cache spills, which SQLite then simply puts off.
    connection.setBusyTimeout(0);
    wait_to_read(try_begin, path, options);
    // Readers go on until the file is first written to. That is at the commit, or at 128 MiB.
    connection.exec("PRAGMA cache_spill = -131072");
}

} // namespace

Transaction::Transaction(const std::string& path, const WriteOptions& options)
    : path_(path), options_(options) {
    std::error_code unreadable;
    if (options.create && !fs::exists(path, unreadable)) {
        draft_ = std::make_unique<Draft>(path);
        wait_to_read([this] { return draft_->try_lock(); }, path, options);
        if (fs::exists(path)) {
            draft_.reset(); // the writer before us made it
        }
    }
    if (draft_) {
        draft_->fill(empty_database());
    } else {
        require_database(path);
        if (access(path.c_str(), W_OK) != 0 ||
            access(real_path_of(path).parent_path().c_str(), W_OK) != 0) {
            throw Error(Phrase("store.protected", {{"path", path}}));
        }
    }
    auto connection = connect_to(draft_ ? draft_->path() : path, SQLITE_OPEN_READWRITE);
    if (draft_) {
        connection->exec("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN");
        mark_format(*connection);
    } else {
        begin_writing(*connection, path, options);
    }
    // A draft has no readers to wait for, so its pages go to the disk while files are still parsed.
    connection->exec(draft_ ? "PRAGMA cache_size = -3000" : "PRAGMA cache_size = -16000");
    migrate(*connection, stored_format(*connection, path));
    database_.reset(new Database(std::move(connection)));
}

Transaction::Transaction(std::unique_ptr<SQLite::Database> connection) {
    const std::string_view empty = empty_database();
    auto* bytes = static_cast<unsigned char*>(sqlite3_malloc64(empty.size()));
    if (bytes == nullptr) {
        throw std::bad_alloc();
    }
    std::memcpy(bytes, empty.data(), empty.size());
    const auto size = static_cast<sqlite3_int64>(empty.size());
    connection->check(
        sqlite3_deserialize(connection->getHandle(), "main", bytes, size, size,
                            SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_RESIZEABLE));
    connection->exec("PRAGMA journal_mode = MEMORY; BEGIN");
    mark_format(*connection);
    database_.reset(new Database(std::move(connection)));
}

Transaction Transaction::in_memory() {
    return Transaction(connect_to_memory());
}

Transaction::~Transaction() = default; // closing the connection rolls back

void Transaction::begin_flush() {
    if (draft_) {
        draft_->begin_flush();
    }
}

void Transaction::commit() {
    update_threshold_changes(*database_);
    SQLite::Database& connection = database_->connection();
    connection.setBusyTimeout(silent_wait_ms);
    if (!keep_trying([&connection] { return try_execute(connection, "COMMIT"); },
                     options_.wait_seconds, options_.on_wait_for_readers)) {
        throw Error(
            Phrase("store.still_read", {{"path", path_}, {"seconds", options_.wait_seconds}}));
    }
    connection.tryExec("PRAGMA wal_checkpoint(TRUNCATE)"); // where the log could not be given up
    database_.reset();
    if (draft_) {
        draft_->publish();
        draft_.reset();
    }
}

} // namespace kijun
