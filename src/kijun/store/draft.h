// A new database is built under another name and moved into place when it is whole. A failed or
// killed first import thus leaves no database, and the pages are written once and not twice.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace kijun {

/// Removes the log or journal that lies beside `database`.
void remove_side_files(const std::string& database);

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
    /// Before SQLite opens it.
    void fill(std::string_view bytes);
    /// Does not wait, and leaves any failure for publish() to find.
    void begin_flush() const;
    /// Flushes the draft, which SQLite must have closed, and gives it the database's name.
    void publish();

private:
    std::filesystem::path database_;
    std::string path_;
    int descriptor_ = -1;
    bool published_ = false;
};

} // namespace kijun
