// Files that are written whole or not at all, and locks between processes.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string_view>

namespace kijun {

/// The absolute name of a file, which need not exist. Use it for `std::filesystem::absolute` and
/// `canonical`, which lose the server of a network path on Windows. Throws std::system_error.
std::filesystem::path real_path(const std::filesystem::path& path);

/// The last part of a path of either system: a database keeps the paths of both.
inline std::string_view file_name_of(std::string_view path) {
    return path.substr(path.find_last_of("/\\") + 1);
}

/// Opens a file that does not exist yet, for writing bytes. Null on failure, with `errno` set.
std::FILE* create_new_file(const std::filesystem::path& path);

/// Whether the system would let this user write to the file, or make files in the folder.
bool can_write(const std::filesystem::path& path);

/// Waits until the file or folder is on the disk. Throws std::system_error.
void flush_to_disk(const std::filesystem::path& path);

/// Gives `draft` the name `path` once it is on the disk, so that a crash leaves the old file or the
/// new one. Throws std::system_error.
void publish_file(const std::filesystem::path& draft, const std::filesystem::path& path);

/// Writes a hidden draft beside `path` and publishes it. A file that it replaces passes its
/// permissions on. Throws std::system_error, and then leaves no draft.
void write_whole_file(const std::filesystem::path& path, std::string_view bytes);

/// An exclusive lock, which ends with this object or with its process. Never take one on a file
/// that SQLite opens: on a network share the two kinds of lock are one.
class FileLock {
public:
    /// Makes the file if need be. Gives nothing while another has the lock. Throws
    /// std::system_error if the file cannot be opened.
    static std::optional<FileLock> try_take(const std::filesystem::path& path);

    FileLock(FileLock&& other) noexcept;
    FileLock& operator=(FileLock&& other) noexcept;
    ~FileLock();

private:
    static constexpr std::intptr_t none = -1;

    explicit FileLock(std::intptr_t handle) : handle_(handle) {}

    std::intptr_t handle_;
};

} // namespace kijun
