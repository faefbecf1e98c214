#include "kijun/os/windows/win32.h"

#include <system_error>

namespace kijun::win32 {

std::wstring wide(std::string_view utf8) {
    std::wstring utf16(utf8.size(), L'\0');
    const int size = static_cast<int>(utf8.size());
    utf16.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, utf16.data(), size));
    return utf16;
}

std::string narrow(std::wstring_view utf16) {
    std::string utf8(3 * utf16.size(), '\0');
    const int size = static_cast<int>(utf16.size());
    utf8.resize(WideCharToMultiByte(CP_UTF8, 0, utf16.data(), size, utf8.data(), 3 * size, nullptr,
                                    nullptr));
    return utf8;
}

Handle own(HANDLE handle) {
    return {handle == INVALID_HANDLE_VALUE ? nullptr : handle, CloseHandle};
}

void throw_last_error() {
    const DWORD error = GetLastError();
    if (error == ERROR_SHARING_VIOLATION || error == ERROR_LOCK_VIOLATION) {
        throw std::system_error(std::make_error_code(std::errc::device_or_resource_busy));
    }
    throw std::system_error(static_cast<int>(error), std::system_category());
}

} // namespace kijun::win32
