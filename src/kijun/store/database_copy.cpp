#include "kijun/store/database_copy.h"

#include "kijun/base/error.h"
#include "kijun/store/database_file.h"
#include "kijun/store/draft.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <filesystem>
#include <mutex>
#include <optional>

namespace kijun {

namespace fs = std::filesystem;

namespace {

/// What holds a database's content.
constexpr const char* content_suffixes[] = {"", "-wal", "-journal"};

/// Differs after any write to the database.
std::string stamp_of_files(const fs::path& database) {
    std::string stamp = database.string();
    for (const char* suffix : content_suffixes) {
        const fs::path file = beside(database, suffix);
        std::error_code absent;
        stamp += fmt::format(" {} {}", fs::file_size(file, absent),
                             fs::last_write_time(file, absent).time_since_epoch().count());
    }
    return stamp;
}

/// Takes the log with it, or the journal of a writer that was killed. False unless the files stood
/// still meanwhile.
bool try_copy_files(const fs::path& database, const fs::path& target) {
    const std::string before = stamp_of_files(database);
    for (const char* suffix : content_suffixes) {
        const fs::path copy = beside(target, suffix);
        std::error_code error;
        fs::remove(copy, error);
        if (fs::copy_file(beside(database, suffix), copy, error)) {
            fs::permissions(copy, fs::perms::owner_write, fs::perm_options::add, error);
        }
        if (error && error != std::errc::no_such_file_or_directory) {
            fail_to_create(copy, error);
        }
    }
    return stamp_of_files(database) == before;
}

/// Gives a connection to the copy, which is by then whole in its one file.
std::unique_ptr<SQLite::Database> copy_whole(const std::string& path, const std::string& target,
                                             const WriteOptions& waiting) {
    std::optional<PrivateCopy> files;
    auto source = connect_to(path, SQLITE_OPEN_READONLY);
    if (!begin_reading(*source, path, false, waiting)) {
        // SQLite would have to write before it could read, so let it do that somewhere else.
        source.reset();
        files.emplace();
        wait_to_read([&] { return try_copy_files(real_path_of(path), files->path()); }, path,
                     waiting);
        source = connect_to(files->path(), SQLITE_OPEN_READWRITE);
    }
    require_content(stored_format(*source, path), path);
    auto copy = connect_to(target, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE);
    copy->exec("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
    if (const int result = SQLite::Backup(*copy, *source).executeStep(); result != SQLITE_DONE) {
        throw SQLite::Exception(sqlite3_errstr(result), result);
    }
    // The copy of a file that uses the log says that it does too.
    copy = connect_to(target, SQLITE_OPEN_READWRITE);
    copy->exec("PRAGMA journal_mode = DELETE");
    return copy;
}

TemporaryFolder folder_for_copy() {
    try {
        return {};
    } catch (const fs::filesystem_error& error) {
        fail_to_create(error.path1().empty() ? "TMPDIR" : error.path1(), error.code());
    }
}

} // namespace

PrivateCopy::PrivateCopy() : folder_(folder_for_copy()) {}

std::size_t back_up(const std::string& path, const std::string& target, bool replace,
                    const WriteOptions& waiting) {
    require_database(path);
    const fs::path real = real_path_of(path);
    std::error_code error;
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) {
        if (real_path_of(target) == beside(real, suffix) || fs::equivalent(path, target, error)) {
            throw Error(Phrase("backup.is_database", {{"path", target}}));
        }
    }
    if (fs::exists(target, error) && !fs::is_regular_file(target, error)) {
        throw Error(Phrase("backup.no_file", {{"path", target}}));
    }
    Draft draft(target);
    wait_to_read([&draft] { return draft.try_lock(); }, target, waiting);
    if (!replace && fs::exists(target, error)) {
        throw Error(Phrase("backup.exists", {{"path", target}}));
    }
    fs::permissions(draft.path(), fs::status(path).permissions() | fs::perms::owner_write, error);
    if (copy_whole(path, draft.path(), waiting)->execAndGet("PRAGMA quick_check(1)").getString() !=
        "ok") {
        throw Error(Phrase("backup.damaged", {{"path", path}}));
    }
    const auto size = static_cast<std::size_t>(fs::file_size(draft.path()));
    draft.publish();
    return size;
}

std::shared_ptr<const PrivateCopy> upgraded_copy(const std::string& path,
                                                 const WriteOptions& waiting, bool keep) {
    static std::mutex mutex;
    static std::string kept_stamp;
    static std::shared_ptr<const PrivateCopy> kept;
    const std::scoped_lock lock(mutex);
    const std::string stamp = stamp_of_files(real_path_of(path));
    if (stamp == kept_stamp) {
        return kept;
    }
    auto copy = std::make_shared<const PrivateCopy>();
    copy_whole(path, copy->path(), waiting);
    Transaction(copy->path()).commit();
    if (keep) {
        kept = copy;
        kept_stamp = stamp;
    }
    return copy;
}

} // namespace kijun
