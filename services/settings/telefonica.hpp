#pragma once

#include <string>
#include <vector>

#include "stack/core/octets.hpp"

namespace isdnx::settings {

// [telefonica]: national code points that ITE-CD-005 leaves to another document.
struct Telefonica {
  std::vector<Octet> register_type{0x64};  // the message type octets of REGISTRO NACIONAL
  std::vector<Octet> register_ack{0x6C};
  Octet connected_subaddress = 0x7D;  // in codeset 5
  std::string hold = "*79#";
  std::string retrieve = "#79#";
  std::string mcid = "1";

  bool operator==(const Telefonica&) const = default;
};

}  // namespace isdnx::settings
