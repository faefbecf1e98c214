#include "kijun/store/database.h"

#include "kijun/base/error.h"
#include "kijun/store/draft.h"
#include "kijun/store/migrations.h"

#include <SQLiteCpp/Database.h>
#include <fmt/core.h>
#include <sqlite3.h>
#include <unistd.h>

#include <chrono>
#include <thread>

namespace kijun {

namespace fs = std::filesystem;

namespace {

constexpr int reader_patience_ms = 5000;

/// As a URI, so that no file name is taken for one, or for `:memory:`.
std::string uri_of(const fs::path& path) {
    std::string uri = "file:";
    for (const char c : fs::absolute(path).lexically_normal().string()) {
        uri +=
            c == '%' || c == '?' || c == '#' ? fmt::format("%{:02X}", int{c}) : std::string(1, c);
    }
    return uri;
}

std::unique_ptr<SQLite::Database> connect(const std::string& path, int mode,
                                          const std::string& parameters = "") {
    // SQLite's memory statistics take a lock for every allocation.
    static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    static_cast<void>(configured);
    try {
        auto connection = std::make_unique<SQLite::Database>(
            uri_of(path) + parameters, mode | SQLITE_OPEN_URI | SQLITE_OPEN_NOMUTEX,
            reader_patience_ms);
        sqlite3_db_config(connection->getHandle(), SQLITE_DBCONFIG_ENABLE_FKEY, 1, nullptr);
        sqlite3_db_config(connection->getHandle(), SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
        return connection;
    } catch (const SQLite::Exception& error) {
        throw Error(fmt::format("cannot open {}: {}", path, error.what()));
    }
}

void require_file(const std::string& path) {
    if (!fs::exists(path)) {
        throw Error(fmt::format(
            "there is no database {}; 'kijun import' makes one, and --db names another", path));
    }
}

/// WAL needs side files even to read. Where none can be made and none is there, no writer is at
/// work either, and the file can be read as it lies: an archive, or a read-only share.
bool is_sealed(const std::string& path) {
    return access(fs::absolute(path).parent_path().c_str(), W_OK) != 0 &&
           !fs::exists(path + "-wal");
}

bool try_begin(SQLite::Database& connection) {
    const int result = connection.tryExec("PRAGMA journal_mode = WAL; BEGIN IMMEDIATE");
    if (result != SQLITE_BUSY) {
        connection.check(result);
    }
    return result == SQLITE_OK;
}

void wait_for(const std::function<bool()>& attempt, const std::string& path,
              const WriteOptions& options) {
    using namespace std::chrono;
    const auto deadline = steady_clock::now() + seconds(options.wait_seconds);
    for (bool first = true; !attempt(); first = false) {
        if (steady_clock::now() >= deadline) {
            throw Error(fmt::format("{} is locked: another program is writing to it, and had not "
                                    "finished after {} s; nothing was changed",
                                    path, options.wait_seconds));
        }
        if (first && options.on_wait) {
            options.on_wait();
        }
        std::this_thread::sleep_for(milliseconds(20));
    }
}

} // namespace

Database::Database(std::unique_ptr<SQLite::Database> connection)
    : connection_(std::move(connection)) {}
Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

Database::Database(const std::string& path, Access access) {
    require_file(path);
    const bool may_write = access == Access::read && !is_sealed(path);
    connection_ = connect(path, may_write ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY,
                          is_sealed(path) ? "?immutable=1" : "");
    const int format = stored_format(*connection_, path);
    if (format == 0) {
        throw Error(path + " is empty; 'kijun import' fills it");
    }
    if (format < current_format()) {
        if (!may_write) {
            throw Error(fmt::format("{} has the older format {} and is open read-only; run 'kijun "
                                    "check' on it once, with permission to write, to upgrade it",
                                    path, format));
        }
        Transaction(path).commit();
    }
    connection_->exec("PRAGMA query_only = ON; BEGIN; SELECT 1 FROM area LIMIT 1");
}

Transaction::Transaction(const std::string& path, const WriteOptions& options) {
    if (!options.create) {
        require_file(path);
    }
    if (!fs::exists(path)) {
        draft_ = std::make_unique<Draft>(path);
        wait_for([this] { return draft_->try_lock(); }, path, options);
        if (fs::exists(path)) {
            draft_.reset(); // the writer before us made it
        }
    }
    auto connection = connect(draft_ ? draft_->path().string() : path, SQLITE_OPEN_READWRITE);
    if (draft_) {
        connection->exec("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN");
    } else {
        stored_format(*connection, path); // before anything is written to a stranger's file
        connection->setBusyTimeout(0);
        connection->exec("PRAGMA synchronous = FULL");
        wait_for([&connection] { return try_begin(*connection); }, path, options);
        connection->setBusyTimeout(reader_patience_ms);
    }
    connection->exec("PRAGMA cache_size = -16000");
    migrate(*connection, stored_format(*connection, path));
    database_.reset(new Database(std::move(connection)));
}

Transaction::~Transaction() = default; // closing the connection rolls back

void Transaction::commit() {
    SQLite::Database& connection = database_->connection();
    connection.exec("COMMIT");
    if (draft_) {
        connection.exec("PRAGMA journal_mode = WAL");
        database_.reset();
        draft_->publish();
        draft_.reset();
        return;
    }
    // Leave the whole database in its one file, for whoever copies it, unless a reader is slow.
    connection.setBusyTimeout(200);
    connection.tryExec("PRAGMA wal_checkpoint(TRUNCATE)");
    database_.reset();
}

} // namespace kijun
