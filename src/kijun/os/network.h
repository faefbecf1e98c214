// What a server needs of the system beside its HTTP library: names, addresses, and the settings of
// the socket that it listens on.
#pragma once

#include <cstdint>
#include <string>

namespace kijun {

bool is_ipv4_address(const std::string& text);
bool is_ipv6_address(const std::string& text);

/// The machine's own name; `localhost` if the system does not tell.
std::string host_name();

/// Wide enough for any system's handle.
using SocketHandle = std::intptr_t;

/// Before binding: no other server may share the port, and one that has just ended does not hold
/// it.
void claim_port_alone(SocketHandle socket);

/// After binding: as many connections may wait as the system allows.
void lengthen_queue(SocketHandle socket);

enum class ListenFault { port_in_use, port_privileged, foreign_address };

/// Why this thread's last attempt to bind failed.
ListenFault last_listen_fault();

} // namespace kijun
