#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stack/core/octets.hpp"
#include "stack/core/time.hpp"

namespace isdnx::trace {

// Where a frame starts: mtp3 at the service information octet, and isup at the CIC.
enum class Protocol : std::uint8_t { q931, isup, lapd, mtp2, mtp3, m3ua };

inline constexpr std::array<std::string_view, 6> protocol_names{"q931", "isup", "lapd",
                                                                "mtp2", "mtp3", "m3ua"};

inline std::string_view name_of(Protocol protocol) {
  return protocol_names.at(static_cast<std::size_t>(protocol));
}

inline std::optional<Protocol> protocol_named(std::string_view name) {
  const auto* const found = std::find(protocol_names.begin(), protocol_names.end(), name);
  return found == protocol_names.end()
             ? std::nullopt
             : std::optional{static_cast<Protocol>(found - protocol_names.begin())};
}

// As the exchange, or whatever is the network side, sees it. The values are those of pcapng.
enum class Direction : std::uint8_t { unknown, received, sent };

struct Frame {
  Protocol protocol = Protocol::q931;
  std::vector<Octet> octets;  // without the FCS
  Direction direction = Direction::unknown;
  std::optional<WallTime> time;
  std::string span;        // or an M3UA gateway; empty if the frame is not of this exchange
  std::string trunk;       // that the span belongs to
  std::uint64_t call = 0;  // 0: of none, or not known
};

}  // namespace isdnx::trace
