#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "stack/core/counters.hpp"
#include "stack/core/octets.hpp"
#include "stack/core/time.hpp"

namespace isdnx::m3ua {

// RFC 4666 4.3.1, with the states of the association before them.
enum class State : std::uint8_t {
  closed,
  connecting,
  down,
  inactive,
  standby,  // inactive, because another ASP has taken the traffic over
  active,
};

enum class Counter : std::uint8_t {
  messages_received,
  messages_sent,
  messages_discarded,
  messages_dropped,
  errors_received,
  errors_sent,
  connections,
  failures,
};

inline constexpr std::array<CounterSpec, 8> counter_specs{{
    {"messages_received", "ISUP messages received"},
    {"messages_sent", "ISUP messages sent"},
    {"messages_discarded", "DATA messages for no trunk, or outside the active state"},
    {"messages_dropped", "Messages given up: no route, a full queue or a lost association"},
    {"errors_received", "ERR messages received"},
    {"errors_sent", "ERR messages sent"},
    {"connections", "Associations established"},
    {"failures", "Failed connections, lost associations and refusals"},
}};

struct Failure {
  Text<48> what;
  Text<160> why;
  WallTime time;        // of the latest
  std::uint64_t count;  // in a row, with these words
};

// For the operator. It owns all that it holds, so it may go to another thread.
struct Status {
  State state;
  Counters<Counter, counter_specs> counters;
  std::optional<Failure> last_failure;
};

constexpr std::string_view name_of(State state) {
  constexpr std::array names{"closed", "connecting", "down", "inactive", "standby", "active"};
  return names.at(static_cast<std::size_t>(state));
}

}  // namespace isdnx::m3ua
