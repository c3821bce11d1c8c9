#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace isdnx::settings {

enum class TrafficMode : std::uint8_t { override, loadshare };

// [trunk.NAME.m3ua]: the signalling gateway that carries the trunk's ISUP in place of timeslot 16.
struct M3ua {
  std::string address;
  unsigned port = 2905;
  std::string local_address;  // empty: all of this host's
  unsigned local_port = 0;    // 0: any
  std::optional<unsigned> routing_context;
  std::optional<unsigned> asp_identifier;
  std::optional<TrafficMode> traffic_mode;

  bool operator==(const M3ua&) const = default;
};

}  // namespace isdnx::settings
