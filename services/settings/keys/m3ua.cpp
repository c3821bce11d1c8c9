#include "services/settings/keys/m3ua.hpp"

#include <limits>

namespace isdnx::settings {
namespace {

constexpr Word<TrafficMode> traffic_mode_words[] = {
    {"override", TrafficMode::override},
    {"loadshare", TrafficMode::loadshare},
};

}  // namespace

Keys<M3ua> m3ua_keys() {
  constexpr unsigned any_32_bits = std::numeric_limits<std::uint32_t>::max();
  return {
      {"address", &M3ua::address, ip_address(), Need::required},
      {"port", &M3ua::port, whole(1, 65535)},
      {"local_address", &M3ua::local_address, ip_address()},
      {"local_port", &M3ua::local_port, whole(0, 65535)},
      {"routing_context", &M3ua::routing_context, whole(0, any_32_bits)},
      {"asp_identifier", &M3ua::asp_identifier, whole(0, any_32_bits)},
      {"traffic_mode", &M3ua::traffic_mode, word(traffic_mode_words)},
  };
}

}  // namespace isdnx::settings
