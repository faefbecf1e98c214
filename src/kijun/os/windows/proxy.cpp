// The proxy of Windows' Internet settings: a script's choice, or a fixed one with its exceptions.
#include "kijun/base/strings.h"
#include "kijun/os/environment.h"
#include "kijun/os/windows/win32.h"

#include <shlwapi.h>
#include <winhttp.h>

#include <algorithm>
#include <iterator>
#include <sstream>
#include <vector>

namespace kijun {
namespace {

/// Frees the text, which WinHTTP has allocated.
std::string take_text(wchar_t* text) {
    const std::unique_ptr<void, decltype(&GlobalFree)> owned(text, GlobalFree);
    return text != nullptr ? win32::narrow(text) : "";
}

/// Windows parts them with semicolons or spaces.
std::vector<std::string> entries_of(const std::string& list) {
    std::istringstream words(replace_all(list, ";", " "));
    return {std::istream_iterator<std::string>(words), {}};
}

std::wstring host_of(const std::wstring& url) {
    URL_COMPONENTS parts{.dwStructSize = sizeof parts, .dwHostNameLength = 1};
    return WinHttpCrackUrl(url.c_str(), 0, 0, &parts) != 0
               ? std::wstring(parts.lpszHostName, parts.dwHostNameLength)
               : L"";
}

bool is_excepted(const std::wstring& host, const std::string& exceptions) {
    return std::ranges::any_of(entries_of(exceptions), [&](const std::string& pattern) {
        return pattern == "<local>"
                   ? host.find(L'.') == std::wstring::npos
                   : PathMatchSpecW(host.c_str(), win32::wide(pattern).c_str()) != 0;
    });
}

/// From `proxy:8080`, or `http=one:80;https=another:80`.
std::optional<std::string> proxy_in(const std::string& list, const std::string& url) {
    const std::string scheme = url.substr(0, url.find(':')) + "=";
    for (const std::string& entry : entries_of(list)) {
        if (entry.starts_with(scheme) || !contains(entry, "=")) {
            return entry.substr(entry.find('=') + 1);
        }
    }
    return std::nullopt;
}

/// The list that a script gives, which is empty for a direct connection; nothing if none answers.
std::optional<std::string> proxies_by_script(const std::wstring& url, const std::wstring& script) {
    // The session remembers the script, or that the network has none.
    static const HINTERNET session =
        WinHttpOpen(L"kijun", WINHTTP_ACCESS_TYPE_NO_PROXY, nullptr, nullptr, 0);
    WINHTTP_AUTOPROXY_OPTIONS options{.fAutoLogonIfChallenged = TRUE};
    if (script.empty()) {
        options.dwFlags = WINHTTP_AUTOPROXY_AUTO_DETECT;
        options.dwAutoDetectFlags = WINHTTP_AUTO_DETECT_TYPE_DHCP | WINHTTP_AUTO_DETECT_TYPE_DNS_A;
    } else {
        options.dwFlags = WINHTTP_AUTOPROXY_CONFIG_URL;
        options.lpszAutoConfigUrl = script.c_str();
    }
    WINHTTP_PROXY_INFO chosen{};
    if (WinHttpGetProxyForUrl(session, url.c_str(), &options, &chosen) == 0) {
        return std::nullopt;
    }
    take_text(chosen.lpszProxyBypass);
    return take_text(chosen.lpszProxy);
}

} // namespace

std::optional<std::string> system_proxy(const std::string& url) {
    WINHTTP_CURRENT_USER_IE_PROXY_CONFIG settings{};
    if (WinHttpGetIEProxyConfigForCurrentUser(&settings) == 0) {
        return std::nullopt;
    }
    const std::string script = take_text(settings.lpszAutoConfigUrl);
    const std::string fixed = take_text(settings.lpszProxy);
    const std::string exceptions = take_text(settings.lpszProxyBypass);
    const std::wstring address = win32::wide(url);
    if (settings.fAutoDetect != 0 || !script.empty()) {
        if (const auto list = proxies_by_script(address, win32::wide(script))) {
            return proxy_in(*list, url);
        }
    }
    return is_excepted(host_of(address), exceptions) ? std::nullopt : proxy_in(fixed, url);
}

} // namespace kijun
