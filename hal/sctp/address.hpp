#pragma once

#include <sys/socket.h>

#include <cstdint>
#include <optional>
#include <string>

namespace isdnx::hal {

struct SocketAddress {
  sockaddr_storage storage{};
  socklen_t size = 0;

  int family() const { return storage.ss_family; }
  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&storage); }
};

// Nothing unless `address` is an IPv4 or IPv6 address in digits.
std::optional<SocketAddress> parse_address(const std::string& address, std::uint16_t port = 0);

}  // namespace isdnx::hal
