// A new database is built under another name and moved into place when it is whole. A failed or
// killed first import thus leaves no database, and the pages are written once and not twice.
#pragma once

#include "kijun/os/files.h"

#include <filesystem>
#include <optional>
#include <string>

namespace kijun {

class Draft {
public:
    explicit Draft(const std::string& database);
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    /// Removes the draft unless it was published.
    ~Draft();

    /// Takes the draft for this process and empties it. False while another process has it.
    bool try_lock();
    const std::string& path() const { return path_; }
    /// Flushes the draft, which SQLite must have closed, and gives it the database's name.
    void publish();

private:
    std::filesystem::path database_;
    std::string path_;
    /// On a file of its own: on a network share, one on the draft would lock SQLite out.
    std::optional<FileLock> lock_;
};

} // namespace kijun
