#include "kijun/os/files.h"

#include "kijun/os/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

namespace kijun {
namespace {

constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

/// A file or a folder.
win32::Handle open_existing(const std::filesystem::path& path, DWORD access) {
    return win32::own(CreateFileW(path.c_str(), access, share_all, nullptr, OPEN_EXISTING,
                                  FILE_FLAG_BACKUP_SEMANTICS, nullptr));
}

} // namespace

std::filesystem::path real_path(const std::filesystem::path& path) {
    std::wstring full(GetFullPathNameW(path.c_str(), 0, nullptr, nullptr), L'\0');
    full.resize(
        GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
    return full;
}

std::FILE* create_new_file(const std::filesystem::path& path) {
    const int descriptor =
        _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
               _S_IREAD | _S_IWRITE);
    return descriptor < 0 ? nullptr : _fdopen(descriptor, "wb");
}

bool can_write(const std::filesystem::path& path) {
    return open_existing(path, FILE_WRITE_DATA) || GetLastError() == ERROR_SHARING_VIOLATION;
}

void flush_to_disk(const std::filesystem::path& path) {
    if (is_directory(path)) {
        return; // NTFS keeps a journal of names.
    }
    const win32::Handle file = open_existing(path, GENERIC_WRITE);
    if (!file || FlushFileBuffers(file.get()) == 0) {
        win32::throw_last_error();
    }
}

void publish_file(const std::filesystem::path& draft, const std::filesystem::path& path) {
    flush_to_disk(draft);
    // A virus scanner or the indexer holds a new file for a moment.
    constexpr int most_tries = 10;
    for (int tries = 1; MoveFileExW(draft.c_str(), path.c_str(),
                                    MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0;
         ++tries) {
        // Windows says "access denied" of a file that Excel has open. Opening it tells which it is.
        const DWORD error = GetLastError();
        const bool is_held =
            !open_existing(path, DELETE) && GetLastError() == ERROR_SHARING_VIOLATION;
        if (tries == most_tries ||
            (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED)) {
            SetLastError(is_held ? ERROR_SHARING_VIOLATION : error);
            win32::throw_last_error();
        }
        Sleep(100);
    }
}

std::optional<FileLock> FileLock::try_take(const std::filesystem::path& path) {
    // To have the file open, and share it with no other reader or writer, is the lock.
    HANDLE file = CreateFileW(path.c_str(), GENERIC_READ | GENERIC_WRITE, FILE_SHARE_DELETE,
                              nullptr, OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file != INVALID_HANDLE_VALUE) {
        return FileLock(reinterpret_cast<std::intptr_t>(file));
    }
    const DWORD error = GetLastError();
    // Access is also denied to a file that its last holder has removed and not yet closed.
    if (error == ERROR_SHARING_VIOLATION ||
        (error == ERROR_ACCESS_DENIED && can_write(real_path(path).parent_path()))) {
        return std::nullopt;
    }
    SetLastError(error);
    win32::throw_last_error();
}

FileLock::~FileLock() {
    if (handle_ != none) {
        CloseHandle(reinterpret_cast<HANDLE>(handle_));
    }
}

} // namespace kijun
