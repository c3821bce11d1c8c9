#include "services/settings/keys/sections.hpp"

namespace isdnx::settings {
namespace {

constexpr unsigned highest_point_code = 16383;  // Q.704 2.2: 14 bits

constexpr Word<Network> network_words[] = {
    {"national", Network::national},
    {"international", Network::international},
};

}  // namespace

Keys<Trunk> trunk_keys() {
  return {
      {"spans", &Trunk::spans, list(any_text(), 1), Need::required},
      {"point_code", &Trunk::point_code, whole(0, highest_point_code), Need::required},
      {"peer_point_code", &Trunk::peer_point_code, whole(0, highest_point_code), Need::required},
      {"network", &Trunk::network, word(network_words)},
      {"first_cic", &Trunk::first_cic, whole(0, 4095)},
      {"routes", &Trunk::routes, list(prefix())},
  };
}

}  // namespace isdnx::settings
