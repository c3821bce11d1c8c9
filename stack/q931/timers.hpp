#pragma once

#include <array>
#include <chrono>

#include "stack/core/timer_table.hpp"

// EN 300 403-1 table 9-1: the timers of the network side.
namespace isdnx::q931 {

using std::chrono::seconds;

inline constexpr TimerSpec t301{"T301", seconds{180}, seconds{180}, seconds{3600},
                                "How long a called user may alert without answering"};
inline constexpr TimerSpec t302{"T302", seconds{15}, seconds{10}, seconds{15},
                                "The wait for a caller's next digit"};
inline constexpr TimerSpec t303{"T303", seconds{4}, seconds{4}, seconds{4},
                                "The wait for a response to SETUP, which is sent twice"};
inline constexpr TimerSpec t304{"T304", seconds{20}, seconds{20}, seconds{20},
                                "The wait for a called user who asked for more digits"};
inline constexpr TimerSpec t305{"T305", seconds{30}, seconds{30}, seconds{30},
                                "The wait for a response to DISCONNECT"};
inline constexpr TimerSpec t306{"T306", seconds{30}, seconds{30}, seconds{30},
                                "How long a tone or announcement follows DISCONNECT"};
inline constexpr TimerSpec t307{"T307", seconds{180}, seconds{180}, seconds{180},
                                "How long a call may stay suspended"};
inline constexpr TimerSpec t308{"T308", seconds{4}, seconds{4}, seconds{4},
                                "The wait for a response to RELEASE, which is sent twice"};
inline constexpr TimerSpec t309{"T309", seconds{10}, seconds{6}, seconds{90},
                                "How long an active call outlives its data link"};
inline constexpr TimerSpec t310{"T310", seconds{30}, seconds{10}, seconds{40},
                                "The wait for ALERTING or CONNECT after CALL PROCEEDING"};
inline constexpr TimerSpec t312{"T312", seconds{6}, seconds{6}, seconds{6},
                                "How long terminals may respond to a broadcast SETUP: T303 + 2 s"};
inline constexpr TimerSpec t316{"T316", seconds{120}, seconds{120}, seconds{120},
                                "The wait for a response to RESTART, which is sent twice"};
inline constexpr TimerSpec t317{
    "T317", seconds{60}, seconds{1}, seconds{119},
    "How long the exchange may take to idle the channels that a user restarts"};
inline constexpr TimerSpec t322{"T322", seconds{4}, seconds{4}, seconds{4},
                                "The wait for a response to STATUS ENQUIRY, which is sent twice"};

inline constexpr std::array timer_table{&t301, &t302, &t303, &t304, &t305, &t306, &t307,
                                        &t308, &t309, &t310, &t312, &t316, &t317, &t322};

}  // namespace isdnx::q931
