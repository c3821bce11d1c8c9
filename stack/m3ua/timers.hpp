#pragma once

#include <array>
#include <chrono>

#include "stack/core/timer_table.hpp"

namespace isdnx::m3ua {

using namespace std::chrono_literals;

// RFC 4666 4.3.4 and 4.5.3. It gives a default for T(ack) alone.
inline constexpr TimerSpec t_ack{"m3ua_ack", 2s, 500ms, 10s,
                                 "M3UA: wait for the answer to a request"};
inline constexpr TimerSpec t_beat{
    "m3ua_beat", 10s, 1s, 120s,
    "M3UA: time between heartbeats; two without a sign of life end the association"};
inline constexpr TimerSpec t_audit{"m3ua_audit", 10s, 1s, 120s,
                                   "M3UA: time between audits of an unavailable destination"};
inline constexpr TimerSpec t_connect{"m3ua_reconnect", 2s, 100ms, 60s,
                                     "M3UA: pause before the next attempt to connect"};

inline constexpr std::array timer_table{&t_ack, &t_beat, &t_audit, &t_connect};

}  // namespace isdnx::m3ua
