// What the system knows of the user: variables, folders, the proxy and the browser. All text is
// UTF-8.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace kijun {

/// Empty if it is not set.
std::string environment_value(const char* name);

/// Where the user keeps documents.
std::filesystem::path documents_folder();

/// A folder of kijun's, on this machine, that only the user can read. It is made if need be.
std::filesystem::path private_folder();

/// The proxy that the system's settings give for `url`, as `host:port`; nothing for a direct
/// connection. On Linux the settings are variables, which libcurl reads by itself.
std::optional<std::string> system_proxy(const std::string& url);

/// Does not wait for the browser. False if there is none to start.
bool open_in_browser(const std::string& url);

} // namespace kijun
