#include "hal/sctp/address.hpp"

#include <arpa/inet.h>
#include <netinet/in.h>

#include <cstring>

namespace isdnx::hal {
namespace {

template <class Address>
SocketAddress stored(const Address& address) {
  SocketAddress result{.size = sizeof address};
  std::memcpy(&result.storage, &address, sizeof address);
  return result;
}

}  // namespace

std::optional<SocketAddress> parse_address(const std::string& address, std::uint16_t port) {
  sockaddr_in four{};
  if (inet_pton(AF_INET, address.c_str(), &four.sin_addr) == 1) {
    four.sin_family = AF_INET;
    four.sin_port = htons(port);
    return stored(four);
  }
  sockaddr_in6 six{};
  if (inet_pton(AF_INET6, address.c_str(), &six.sin6_addr) == 1) {
    six.sin6_family = AF_INET6;
    six.sin6_port = htons(port);
    return stored(six);
  }
  return std::nullopt;
}

}  // namespace isdnx::hal
