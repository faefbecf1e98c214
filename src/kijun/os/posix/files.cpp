#include "kijun/os/files.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <system_error>

namespace kijun {
namespace {

[[noreturn]] void throw_file_error(int number) {
    throw std::system_error(number, std::generic_category());
}

} // namespace

bool can_write(const std::filesystem::path& path) {
    return access(path.c_str(), W_OK) == 0;
}

void flush_to_disk(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        throw_file_error(errno);
    }
    const int error = fsync(descriptor) == 0 ? 0 : errno;
    close(descriptor);
    if (error != 0) {
        throw_file_error(error);
    }
}

void publish_file(const std::filesystem::path& draft, const std::filesystem::path& path) {
    flush_to_disk(draft);
    std::filesystem::rename(draft, path);
    try {
        flush_to_disk(std::filesystem::absolute(path).parent_path());
    } catch (const std::system_error&) {
        return; // Some network shares cannot flush a folder, and the file is in place.
    }
}

std::FILE* create_new_file(const std::filesystem::path& path) {
    return std::fopen(path.c_str(), "wxe");
}

std::filesystem::path real_path(const std::filesystem::path& path) {
    return weakly_canonical(absolute(path));
}

std::optional<FileLock> FileLock::try_take(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
    if (descriptor < 0) {
        throw_file_error(errno);
    }
    FileLock lock(descriptor);
    // Any other failure means that the share has no locks.
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        return std::nullopt;
    }
    // The holder before us may have removed the file between our open and our lock.
    struct stat held {};
    struct stat named {};
    if (fstat(descriptor, &held) != 0 || stat(path.c_str(), &named) != 0 ||
        held.st_ino != named.st_ino) {
        return std::nullopt;
    }
    return lock;
}

FileLock::~FileLock() {
    if (handle_ != none) {
        close(static_cast<int>(handle_));
    }
}

} // namespace kijun
