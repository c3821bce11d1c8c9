#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {

Keys<Metrics> metrics_keys() {
  return {
      {"port", &Metrics::port, whole(0, 65535)},
      {"address", &Metrics::address, ip_address()},
  };
}

}  // namespace isdnx::settings
