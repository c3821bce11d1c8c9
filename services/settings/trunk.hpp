#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "services/settings/m3ua.hpp"

namespace isdnx::settings {

enum class Network : std::uint8_t { national, international };

enum class IsupVariant : std::uint8_t { q763, q767 };
enum class SendNumbers : std::uint8_t { all, unrestricted, none };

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

  std::optional<unsigned> adjacent_point_code;  // a transfer point at the far end of the links
  std::optional<M3ua> m3ua;

  IsupVariant variant = IsupVariant::q763;
  bool overlap_sending = false;
  unsigned hop_counter = 20;  // 0: none is added

  // The bilateral agreements and national options of Q.731 and Q.731.7.
  SendNumbers send_numbers = SendNumbers::all;
  bool send_failed_numbers = false;     // 3.5.2.3.1, note 1
  bool prefix_foreign_numbers = false;  // the notes to 3.5.2.4.1 and 5.5.2.3.1
  bool request_calling_number = false;
  bool mcid = true;

  bool carries_mcid() const { return mcid && variant != IsupVariant::q767; }

  bool operator==(const Trunk&) const = default;
};

}  // namespace isdnx::settings
