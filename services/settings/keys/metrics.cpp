#include <arpa/inet.h>

#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

Reader<std::string> ip_address() {
  return {[](const Value& value) -> std::optional<std::string> {
    const std::string& text = value.node().text;
    in6_addr address{};
    if (inet_pton(AF_INET, text.c_str(), &address) != 1 &&
        inet_pton(AF_INET6, text.c_str(), &address) != 1) {
      return refuse(value, "an IP address of this machine, as in \"127.0.0.1\"");
    }
    return text;
  }};
}

}  // namespace

Keys<Metrics> metrics_keys() {
  return {
      {"port", &Metrics::port, whole(0, 65535)},
      {"address", &Metrics::address, ip_address()},
  };
}

}  // namespace isdnx::settings
