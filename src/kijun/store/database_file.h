// The file under a connection: where it really is, who may write to it, and its locks.
//
// kijun uses SQLite's rollback journal, and not its write-ahead log. The log needs memory that all
// users share, which a network share cannot give; readers must make side files for it; and what is
// committed may stay in them, where a copy of the database misses it. Format 4 used the log, so
// such files are still met.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/store/database.h"

#include <exception>
#include <filesystem>
#include <functional>
#include <optional>
#include <system_error>

struct sqlite3_file;

namespace kijun {

/// A lock held for less than this is waited out in silence.
constexpr int silent_wait_ms = 200;

/// Calls `attempt` until it succeeds, and `on_wait` once if it does not at once. False once
/// `seconds` have passed.
bool keep_trying(const std::function<bool()>& attempt, int seconds,
                 const std::function<void()>& on_wait);

/// The same while a reader waits for a writer. Throws Error when the time is up.
void wait_to_read(const std::function<bool()>& attempt, const std::string& path,
                  const WriteOptions& waiting);

/// Runs `sql`; false if another connection's lock is in the way.
bool try_execute(SQLite::Database& connection, const char* sql);

/// With every link followed, even one to a file that is yet to be made. Side files lie beside this.
std::filesystem::path real_path_of(const std::string& path);

/// The file whose name is the database's with `suffix`, such as its journal.
inline std::filesystem::path beside(std::filesystem::path database, std::string_view suffix) {
    return database += suffix;
}

/// Throws Error if there is no such file.
void require_database(const std::string& path);

/// Throws the Error for a database, or a copy of one, that the system would not make.
[[noreturn]] void fail_to_create(const std::filesystem::path& file, std::error_code error);

/// Whether this user may change the file and make a journal beside it.
bool may_write_to(const std::string& path);

/// Touches nothing until its first statement. `mode` is SQLite's.
std::unique_ptr<SQLite::Database> connect_to(const std::string& path, int mode);
std::unique_ptr<SQLite::Database> connect_to_memory();

/// Begins to read, and gives the format. Nothing if the file would have to be written to first:
/// to make the side files of a log, or to undo what a killed writer left half done.
std::optional<int> begin_reading(SQLite::Database& connection, const std::string& path,
                                 bool may_write, const WriteOptions& waiting);

/// SQLite's commonest failures in either language; else what the exception says.
Phrase sqlite_cause(const std::exception& error);

/// The bytes of a connection's file, while it runs no statement. They are read through SQLite,
/// since to open and close the file in any other way drops every lock of this process on it.
class DatabaseFile {
public:
    explicit DatabaseFile(SQLite::Database& connection);
    DatabaseFile(const DatabaseFile&) = delete;
    DatabaseFile& operator=(const DatabaseFile&) = delete;
    /// Gives up its locks.
    ~DatabaseFile();

    bool uses_log() const;
    /// Succeeds only while no other connection reads, writes, or has the log open.
    bool try_lock_alone();

private:
    sqlite3_file* file_ = nullptr;
};

} // namespace kijun
