#include "kijun/web/hosts.h"

#include "kijun/base/strings.h"
#include "kijun/os/network.h"

#include <algorithm>

namespace kijun::web {
namespace {

/// In lower case, without the port and without the brackets of an IPv6 address.
std::string name_in(std::string_view host) {
    const std::size_t colon = host.rfind(':');
    if (colon != std::string_view::npos && std::ranges::all_of(host.substr(colon + 1), is_digit)) {
        host = host.substr(0, colon);
    }
    if (host.starts_with('[') && host.ends_with(']')) {
        host = host.substr(1, host.size() - 2);
    }
    return ascii_lower(host);
}

bool has(const std::vector<std::string>& names, const std::string& name) {
    return !name.empty() && std::ranges::find(names, name) != names.end();
}

} // namespace

bool is_loopback(const std::string& address) {
    return address == "localhost" || address == "::1" ||
           (address.starts_with("127.") && is_ipv4_address(address));
}

std::string machine_name() {
    return ascii_lower(host_name());
}

Hosts::Hosts(const std::string& address, const std::vector<std::string>& names)
    : is_shared_(!is_loopback(address)) {
    if (is_shared_) {
        own_names_ = {ascii_lower(address), machine_name(), machine_name() + ".local"};
    }
    for (const std::string& name : names) {
        given_names_.push_back(name_in(name));
    }
}

bool Hosts::allows(std::string_view host) const {
    const std::string name = name_in(host);
    return is_loopback(name) || has(own_names_, name) || has(given_names_, name) ||
           (is_shared_ && (is_ipv4_address(name) || is_ipv6_address(name)));
}

bool Hosts::allows_origin(std::string_view origin, std::string_view host) const {
    // Behind a proxy that rewrites Host, the origin is the proxy's name.
    return (consume(origin, "http://") || consume(origin, "https://")) &&
           (ascii_lower(origin) == ascii_lower(host) || has(given_names_, name_in(origin)));
}

} // namespace kijun::web
