#pragma once

#include "stack/core/timer_table.hpp"

namespace isdnx::supplementary {

inline constexpr TimerSpec t500{"T500", std::chrono::seconds{30}, std::chrono::seconds{1},
                                std::chrono::seconds{3600},
                                "Between two advices of charge during a call"};
inline constexpr TimerSpec t3ld{"T3LD", std::chrono::seconds{5}, std::chrono::seconds{1},
                                std::chrono::seconds{10},
                                "How long a delayed hotline waits for a first digit"};
inline constexpr TimerSpec uus3_period{"uus3_period", std::chrono::seconds{10},
                                       std::chrono::seconds{10}, std::chrono::seconds{10},
                                       "How often a user may send more USER INFORMATION"};
inline constexpr TimerSpec uus3_request{"uus3_request", std::chrono::seconds{10},
                                        std::chrono::seconds{10}, std::chrono::seconds{10},
                                        "For the reply to a request for service 3 during a call"};

inline constexpr std::array timer_table{&t500, &t3ld, &uus3_period, &uus3_request};

}  // namespace isdnx::supplementary
