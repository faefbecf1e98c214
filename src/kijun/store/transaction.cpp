// The Transaction of database.h.
#include "kijun/base/error.h"
#include "kijun/os/files.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/database.h"
#include "kijun/store/database_file.h"
#include "kijun/store/derived_tables.h"
#include "kijun/store/draft.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

namespace kijun {

namespace fs = std::filesystem;

namespace {

/// A reader of format 4 could leave side files that the owner may not write to. They hold nothing.
void clear_strangers_files(SQLite::Database& connection, const std::string& path) {
    const fs::path real = real_path_of(path);
    DatabaseFile file(connection);
    if (!file.uses_log() || !file.try_lock_alone()) {
        return;
    }
    std::error_code absent;
    fs::remove(beside(real, "-shm"), absent);
    if (fs::file_size(beside(real, "-wal"), absent) == 0) {
        fs::remove(beside(real, "-wal"), absent);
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
    if (!draft_) {
        require_database(path);
        if (!can_write(path) || !can_write(real_path_of(path).parent_path())) {
            throw Error(Phrase("store.protected", {{"path", path}}));
        }
    }
    auto connection = connect_to(draft_ ? draft_->path() : path, SQLITE_OPEN_READWRITE);
    if (draft_) {
        connection->exec("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN");
    } else {
        begin_writing(*connection, path, options);
    }
    // A draft has no readers to wait for, so its pages go to the disk while files are still parsed.
    connection->exec(draft_ ? "PRAGMA cache_size = -3000" : "PRAGMA cache_size = -16000");
    const int format = stored_format(*connection, path);
    migrate(*connection, format);
    database_.reset(new Database(std::move(connection)));
    if (format != 0 && format != current_format) {
        recompute_name_keys(*database_); // earlier formats took fewer letters for the same
        tie_annex_areas(*database_);
    }
}

Transaction::Transaction(std::unique_ptr<SQLite::Database> connection) {
    connection->exec("PRAGMA journal_mode = MEMORY; BEGIN");
    migrate(*connection, 0);
    database_.reset(new Database(std::move(connection)));
}

Transaction Transaction::in_memory() {
    return Transaction(connect_to_memory());
}

Transaction::~Transaction() = default; // closing the connection rolls back

void Transaction::commit() {
    SQLite::Database& connection = database_->connection();
    if (connection.getTotalChanges() > 0) {
        update_derived_tables(*database_);
    }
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
