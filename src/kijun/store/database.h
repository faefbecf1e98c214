// Opening a kijun database: a consistent snapshot to read, or one transaction to write.
#pragma once

#include <functional>
#include <memory>
#include <string>

namespace SQLite {
class Database;
}

namespace kijun {

class Draft;
class PrivateCopy;

struct WriteOptions {
    /// Make the database if there is none.
    bool create = true;
    /// How long to wait for another writer, and at the commit for readers.
    int wait_seconds = 30;
    /// Called once, if there is another writer to wait for.
    std::function<void()> on_wait;
    /// Called once, if the commit has to wait for a reader.
    std::function<void()> on_wait_for_readers;
};

/// A connection to a database of today's format. Use it from one thread at a time.
class Database {
public:
    enum class Access {
        /// Cannot change what is stored, but upgrades an older format first where it may write.
        read,
        /// Writes nothing, to the file or beside it. It is for a server, and so a private copy is
        /// kept for the next time.
        strictly_read,
    };

    /// Sees the database as it was when opened: a commit waits until this is closed, so keep it no
    /// longer than needed. An older format that is not upgraded is read through a private copy.
    /// Throws Error if the file is absent, another program's, or of a newer format.
    explicit Database(const std::string& path, Access access = Access::read);
    /// `waiting` says how long to wait for a commit that is under way.
    Database(const std::string& path, Access access, const WriteOptions& waiting);
    Database(Database&&) noexcept;
    Database& operator=(Database&&) noexcept;
    ~Database();

    SQLite::Database& connection() const { return *connection_; }

private:
    friend class Transaction;
    explicit Database(std::unique_ptr<SQLite::Database> connection);

    /// What the connection reads, if not the file.
    std::shared_ptr<const PrivateCopy> copy_;
    std::unique_ptr<SQLite::Database> connection_;
};

/// The one writer of a database. Without commit(), the file is left as it was, or absent.
class Transaction {
public:
    explicit Transaction(const std::string& path, const WriteOptions& options = {});
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;
    ~Transaction();

    /// An empty database that is gone with this object, to import into and ask.
    static Transaction in_memory();

    /// Shows what has been written so far. Not to be used after commit().
    Database& database() { return *database_; }
    /// Empty for one in memory.
    const std::string& path() const { return path_; }
    /// When this returns, the changes are on the disk.
    void commit();

private:
    explicit Transaction(std::unique_ptr<SQLite::Database> connection);

    std::string path_;
    WriteOptions options_;
    std::unique_ptr<Draft> draft_;
    std::unique_ptr<Database> database_;
};

} // namespace kijun
