#pragma once

#include "stack/core/timer_table.hpp"

namespace isdnx::call {

inline constexpr TimerSpec interdigit{"interdigit", std::chrono::seconds{3},
                                      std::chrono::seconds{1}, std::chrono::seconds{15},
                                      "Ends a number that only a route matches"};
inline constexpr TimerSpec no_reply{"no_reply", std::chrono::seconds{20}, std::chrono::seconds{5},
                                    std::chrono::seconds{60},
                                    "From alerting to forwarding on no reply, or to voicemail"};
inline constexpr TimerSpec waiting{"waiting", std::chrono::seconds{60}, std::chrono::seconds{5},
                                   std::chrono::seconds{120}, "How long a waiting call is offered"};

inline constexpr std::array timer_table{&interdigit, &no_reply, &waiting};

}  // namespace isdnx::call
