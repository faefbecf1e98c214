// Windows refuses a path of 260 characters unless an administrator has allowed it, or it begins
// with \\?\. The linker sends these calls here, from kijun and its libraries alike, and a long path
// gets that prefix. tools/cmake/windows.cmake has the same list of names.
#include "kijun/os/files.h"
#include "kijun/os/windows/win32.h"

#include <dirent.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <utility>

namespace kijun {
namespace {

std::wstring with_long_prefix(const wchar_t* path) {
    constexpr std::size_t longest_folder = 247;
    std::wstring full = real_path(path);
    if (full.size() <= longest_folder || full.starts_with(LR"(\\?\)")) {
        return path;
    }
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

int errno_of(DWORD error) {
    if (error == ERROR_SHARING_VIOLATION) {
        return EBUSY; // The C library says EACCES, as for a file that the user may not read.
    }
    return error == ERROR_ACCESS_DENIED ? EACCES : error == ERROR_DIRECTORY ? ENOTDIR : ENOENT;
}

/// Calls `*real` with a long path in the place of its first argument.
template <auto* real, typename Result, typename... Rest>
Result with_long_path(const wchar_t* path, Rest... rest) {
    DWORD error = 0;
    const Result result = [&] {
        const std::wstring prefixed = with_long_prefix(path);
        SetLastError(0);
        const Result given = (*real)(prefixed.c_str(), rest...);
        error = GetLastError();
        return given;
    }();
    if (error == ERROR_SHARING_VIOLATION) {
        errno = errno_of(error);
    }
    SetLastError(error); // Freeing the string may have changed it.
    return result;
}

/// What `_wopendir` gives its callers, who take it for a `_WDIR` and never look inside.
struct Listing {
    HANDLE search = INVALID_HANDLE_VALUE;
    WIN32_FIND_DATAW found{};
    bool is_first = true;
    _wdirent entry{};
};

} // namespace
} // namespace kijun

// A function of a DLL is called through a pointer named __imp_NAME.
#define KIJUN_WRAP(name, Result, ...)                                                              \
    extern Result (*__real___imp_##name)(const wchar_t* __VA_OPT__(, ) __VA_ARGS__);               \
    Result (*__wrap___imp_##name)(const wchar_t* __VA_OPT__(, ) __VA_ARGS__) =                     \
        kijun::with_long_path<&__real___imp_##name, Result __VA_OPT__(, ) __VA_ARGS__>

extern "C" {

KIJUN_WRAP(CreateFileW, HANDLE, DWORD, DWORD, void*, DWORD, DWORD, HANDLE);
KIJUN_WRAP(DeleteFileW, BOOL);
KIJUN_WRAP(RemoveDirectoryW, BOOL);
KIJUN_WRAP(GetFileAttributesW, DWORD);
KIJUN_WRAP(GetFileAttributesExW, BOOL, int, void*);
KIJUN_WRAP(_wfopen, FILE*, const wchar_t*);
KIJUN_WRAP(_wopen, int, int, int);
KIJUN_WRAP(_wmkdir, int);
KIJUN_WRAP(_wchmod, int, int);

// SQLite keeps the addresses of these four, so it names the functions and not their pointers.
HANDLE __wrap_CreateFileW(LPCWSTR path, DWORD access, DWORD sharing, SECURITY_ATTRIBUTES* security,
                          DWORD creation, DWORD flags, HANDLE model) {
    return CreateFileW(path, access, sharing, security, creation, flags, model);
}

BOOL __wrap_DeleteFileW(LPCWSTR path) {
    return DeleteFileW(path);
}

DWORD __wrap_GetFileAttributesW(LPCWSTR path) {
    return GetFileAttributesW(path);
}

BOOL __wrap_GetFileAttributesExW(LPCWSTR path, GET_FILEEX_INFO_LEVELS level, void* attributes) {
    return GetFileAttributesExW(path, level, attributes);
}

extern decltype(&MoveFileExW) __real___imp_MoveFileExW;
decltype(&MoveFileExW) __wrap___imp_MoveFileExW = [](LPCWSTR from, LPCWSTR to, DWORD flags) {
    return kijun::with_long_path<&__real___imp_MoveFileExW, BOOL>(
        from, kijun::with_long_prefix(to).c_str(), flags);
};

// The C library's own takes the ? of the prefix for a wildcard.
int (*__wrap___imp__wstat64)(const wchar_t*, struct _stat64*) = [](const wchar_t* path,
                                                                   struct _stat64* status) {
    WIN32_FILE_ATTRIBUTE_DATA file{};
    if (GetFileAttributesExW(path, GetFileExInfoStandard, &file) == 0) {
        errno = kijun::errno_of(GetLastError());
        return -1;
    }
    constexpr std::int64_t ticks_in_second = 10'000'000;
    constexpr std::int64_t seconds_from_1601_to_1970 = 11'644'473'600;
    const bool is_folder = (file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    const bool is_read_only = !is_folder && (file.dwFileAttributes & FILE_ATTRIBUTE_READONLY) != 0;
    *status = {};
    status->st_mode = (is_folder ? _S_IFDIR | 0111 : _S_IFREG) | (is_read_only ? 0444 : 0666);
    status->st_nlink = 1;
    status->st_size = (std::int64_t{file.nFileSizeHigh} << 32) | file.nFileSizeLow;
    status->st_mtime =
        kijun::win32::ticks_of(file.ftLastWriteTime) / ticks_in_second - seconds_from_1601_to_1970;
    return 0;
};

// MinGW's own three keep the folder's name in 260 characters.
_WDIR* __wrap__wopendir(const wchar_t* folder) {
    auto listing = std::make_unique<kijun::Listing>();
    const std::wstring all = kijun::with_long_prefix((kijun::real_path(folder) / "*").c_str());
    listing->search = FindFirstFileW(all.c_str(), &listing->found);
    // Only the root of a drive can have no entry at all.
    if (listing->search == INVALID_HANDLE_VALUE && GetLastError() != ERROR_FILE_NOT_FOUND) {
        errno = kijun::errno_of(GetLastError());
        return nullptr;
    }
    return reinterpret_cast<_WDIR*>(listing.release());
}

_wdirent* __wrap__wreaddir(_WDIR* folder) {
    auto& listing = *reinterpret_cast<kijun::Listing*>(folder);
    if (listing.search == INVALID_HANDLE_VALUE) {
        return nullptr;
    }
    if (!std::exchange(listing.is_first, false) &&
        FindNextFileW(listing.search, &listing.found) == 0) {
        errno = GetLastError() == ERROR_NO_MORE_FILES ? 0 : EIO;
        return nullptr;
    }
    wcscpy(listing.entry.d_name, listing.found.cFileName);
    return &listing.entry;
}

int __wrap__wclosedir(_WDIR* folder) {
    const std::unique_ptr<kijun::Listing> listing(reinterpret_cast<kijun::Listing*>(folder));
    FindClose(listing->search);
    return 0;
}

} // extern "C"
