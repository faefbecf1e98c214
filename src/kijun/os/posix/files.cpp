#include "kijun/os/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <random>
#include <system_error>
#include <utility>

namespace kijun {
namespace {

[[noreturn]] void throw_file_error(int number) {
    throw std::system_error(number, std::generic_category());
}

} // namespace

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

void write_whole_file(const std::filesystem::path& path, std::string_view bytes) {
    const auto draft = path.parent_path() / fmt::format(".kijun-{:x}.part", std::random_device()());
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(draft.c_str(), "wxe"),
                                                               std::fclose);
    if (!file) {
        throw_file_error(errno);
    }
    std::error_code ignored;
    try {
        if (const auto old = std::filesystem::status(path, ignored); is_regular_file(old)) {
            std::filesystem::permissions(draft, old.permissions(), ignored);
        }
        if ((!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, file.get()) != 1) ||
            std::fflush(file.get()) != 0) {
            throw_file_error(errno);
        }
        publish_file(draft, path);
    } catch (const std::system_error&) {
        std::filesystem::remove(draft, ignored);
        throw;
    }
}

std::optional<FileLock> FileLock::try_take(const std::filesystem::path& path) {
    FileLock lock(open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666));
    if (lock.descriptor_ < 0) {
        throw_file_error(errno);
    }
    // Any other failure means that the share has no locks.
    if (flock(lock.descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        return std::nullopt;
    }
    // The holder before us may have removed the file between our open and our lock.
    struct stat held {};
    struct stat named {};
    if (fstat(lock.descriptor_, &held) != 0 || stat(path.c_str(), &named) != 0 ||
        held.st_ino != named.st_ino) {
        return std::nullopt;
    }
    return lock;
}

FileLock::FileLock(FileLock&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}

FileLock& FileLock::operator=(FileLock&& other) noexcept {
    std::swap(descriptor_, other.descriptor_);
    return *this;
}

FileLock::~FileLock() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
}

} // namespace kijun
