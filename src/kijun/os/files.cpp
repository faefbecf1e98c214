#include "kijun/os/files.h"

#include "kijun/os/file_draft.h"

#include <utility>

namespace kijun {

void write_whole_file(const std::filesystem::path& path, std::string_view bytes) {
    FileDraft draft(path);
    draft.write(bytes);
    draft.publish();
}

FileLock::FileLock(FileLock&& other) noexcept : handle_(std::exchange(other.handle_, none)) {}

FileLock& FileLock::operator=(FileLock&& other) noexcept {
    std::swap(handle_, other.handle_);
    return *this;
}

} // namespace kijun
