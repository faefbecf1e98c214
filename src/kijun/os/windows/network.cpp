#include "kijun/os/network.h"

#include "kijun/os/windows/win32.h"

#include <ws2tcpip.h>

#include <array>

namespace kijun {

bool is_ipv4_address(const std::string& text) {
    in_addr room{};
    return inet_pton(AF_INET, text.c_str(), &room) == 1;
}

bool is_ipv6_address(const std::string& text) {
    in6_addr room{};
    return inet_pton(AF_INET6, text.c_str(), &room) == 1;
}

std::string host_name() {
    std::array<wchar_t, 256> name{};
    DWORD size = name.size();
    return GetComputerNameExW(ComputerNameDnsHostname, name.data(), &size) != 0
               ? win32::narrow(name.data())
               : "localhost";
}

void claim_port_alone(SocketHandle socket) {
    const BOOL yes = TRUE;
    setsockopt(static_cast<SOCKET>(socket), SOL_SOCKET, SO_EXCLUSIVEADDRUSE,
               reinterpret_cast<const char*>(&yes), sizeof yes);
}

void lengthen_queue(SocketHandle /*socket*/) {
    // Windows cannot change the queue of a socket that listens; the build sets its length.
}

ListenFault last_listen_fault() {
    // No port needs privileges here. Access is denied to one that another program holds alone.
    const int error = WSAGetLastError();
    return error == WSAEADDRINUSE || error == WSAEACCES ? ListenFault::port_in_use
                                                        : ListenFault::foreign_address;
}

} // namespace kijun
