#include "kijun/os/network.h"

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cerrno>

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
    std::array<char, 256> name{};
    return gethostname(name.data(), name.size() - 1) == 0 ? name.data() : "localhost";
}

void claim_port_alone(SocketHandle socket) {
    const int yes = 1;
    setsockopt(static_cast<int>(socket), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
}

void lengthen_queue(SocketHandle socket) {
    listen(static_cast<int>(socket), SOMAXCONN);
}

ListenFault last_listen_fault() {
    return errno == EADDRINUSE ? ListenFault::port_in_use
           : errno == EACCES   ? ListenFault::port_privileged
                               : ListenFault::foreign_address;
}

} // namespace kijun
