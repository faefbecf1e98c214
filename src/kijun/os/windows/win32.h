// What the files of this folder share: Windows' headers, its UTF-16, its handles and its errors.
#pragma once

// clang-format off
#include <winsock2.h>
#include <windows.h>
// clang-format on

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace kijun::win32 {

std::wstring wide(std::string_view utf8);
std::string narrow(std::wstring_view utf16);

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Empty for either of the values by which Windows says that it has no handle to give.
Handle own(HANDLE handle);

/// In tenths of a microsecond.
inline std::int64_t ticks_of(FILETIME time) {
    return (std::int64_t{time.dwHighDateTime} << 32) | time.dwLowDateTime;
}

/// Throws std::system_error for the thread's last error.
[[noreturn]] void throw_last_error();

} // namespace kijun::win32
