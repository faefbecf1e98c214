#include "kijun/os/files.h"

#include <fmt/format.h>

#include <cerrno>
#include <memory>
#include <random>
#include <system_error>
#include <utility>

namespace kijun {

void write_whole_file(const std::filesystem::path& path, std::string_view bytes) {
    const auto draft = path.parent_path() / fmt::format(".kijun-{:x}.part", std::random_device()());
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(create_new_file(draft), std::fclose);
    if (!file) {
        throw std::system_error(errno, std::generic_category());
    }
    std::error_code ignored;
    try {
        if (const auto old = std::filesystem::status(path, ignored); is_regular_file(old)) {
            std::filesystem::permissions(draft, old.permissions(), ignored);
        }
        if ((!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, file.get()) != 1) ||
            std::fclose(file.release()) != 0) {
            throw std::system_error(errno, std::generic_category());
        }
        publish_file(draft, path);
    } catch (const std::system_error&) {
        // Windows removes no file that is open or read-only.
        file.reset();
        std::filesystem::permissions(draft, std::filesystem::perms::owner_all, ignored);
        std::filesystem::remove(draft, ignored);
        throw;
    }
}

FileLock::FileLock(FileLock&& other) noexcept : handle_(std::exchange(other.handle_, none)) {}

FileLock& FileLock::operator=(FileLock&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
}

} // namespace kijun
