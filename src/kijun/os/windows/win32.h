// What the files of this folder share: Windows' headers, its UTF-16, its handles and its errors.
#pragma once

// clang-format off
#include <winsock2.h>
#include <windows.h>
// clang-format on

#include <memory>
#include <string>
#include <string_view>

namespace kijun::win32 {

std::wstring wide(std::string_view utf8);
std::string narrow(std::wstring_view utf16);

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Empty for either of the values by which Windows says that it has no handle to give.
Handle own(HANDLE handle);

/// Throws std::system_error for the thread's last error.
[[noreturn]] void throw_last_error();

} // namespace kijun::win32
