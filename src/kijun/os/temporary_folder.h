// A place for files that a library will only read or write on the disk.
#pragma once

#include <filesystem>

namespace kijun {

/// A new folder that only this user can enter. It is removed with this object, with all that it
/// has.
class TemporaryFolder {
public:
    /// Throws std::filesystem::filesystem_error.
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

} // namespace kijun
