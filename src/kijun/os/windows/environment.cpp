#include "kijun/os/environment.h"

#include "kijun/os/windows/win32.h"

#include <shellapi.h>
#include <shlobj.h>

#include <cstdlib>
#include <system_error>

namespace kijun {
namespace {

std::filesystem::path known_folder(const KNOWNFOLDERID& id) {
    wchar_t* name = nullptr;
    const HRESULT result = SHGetKnownFolderPath(id, KF_FLAG_CREATE, nullptr, &name);
    const std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owned(name, CoTaskMemFree);
    if (FAILED(result)) {
        throw std::system_error(HRESULT_CODE(result), std::system_category());
    }
    return name;
}

} // namespace

std::string environment_value(const char* name) {
    const wchar_t* value = _wgetenv(win32::wide(name).c_str());
    return value != nullptr ? win32::narrow(value) : "";
}

std::filesystem::path documents_folder() {
    return known_folder(FOLDERID_Documents);
}

std::filesystem::path private_folder() {
    auto folder = known_folder(FOLDERID_LocalAppData) / "kijun";
    create_directories(folder);
    return folder;
}

bool open_in_browser(const std::string& url) {
    CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED | COINIT_DISABLE_OLE1DDE);
    const std::wstring address = win32::wide(url);
    SHELLEXECUTEINFOW request{.cbSize = sizeof request,
                              .fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI,
                              .lpFile = address.c_str(),
                              .nShow = SW_SHOWNORMAL};
    return ShellExecuteExW(&request) != 0;
}

} // namespace kijun
