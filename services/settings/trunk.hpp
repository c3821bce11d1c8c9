#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace isdnx::settings {

enum class Network : std::uint8_t { national, international };

// [trunk.NAME]: ISUP. Timeslot 16 of each span is a signalling link, with codes from 0.
struct Trunk {
  std::string name;
  std::vector<std::string> spans;
  unsigned point_code = 0;
  unsigned peer_point_code = 0;
  Network network = Network::national;  // international: this exchange is the gateway
  unsigned first_cic = 1;               // of timeslot 1 of the first span; 32 more for each span
  std::vector<std::string> routes;      // prefixes of national numbers, or international after "+"
  bool cug = true;                      // the network beyond has closed user groups

  bool operator==(const Trunk&) const = default;
};

}  // namespace isdnx::settings
