#include "stack/core/octets.hpp"

#include <fmt/format.h>

namespace isdnx {

std::string to_hex(Octets octets) { return fmt::format("{:02x}", fmt::join(octets, " ")); }

std::string printable(std::string_view text) {
  std::string result;
  for (const Octet octet : as_octets(text)) {
    if (octet >= ' ' && octet <= '~') {
      result += static_cast<char>(octet);
    } else {
      result += fmt::format("\\x{:02x}", octet);
    }
  }
  return result;
}

}  // namespace isdnx
