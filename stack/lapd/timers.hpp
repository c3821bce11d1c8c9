#pragma once

#include <array>
#include <chrono>

#include "stack/core/timer_table.hpp"

namespace isdnx::lapd {

// Q.921 5.9 gives only defaults; the ranges are those within which equipment is known to work.
inline constexpr TimerSpec t200{"T200", std::chrono::seconds{1}, std::chrono::milliseconds{500},
                                std::chrono::seconds{5},
                                "LAPD: wait for the acknowledgement of a frame"};
inline constexpr TimerSpec t201{"T201", std::chrono::seconds{1}, std::chrono::milliseconds{500},
                                std::chrono::seconds{5}, "LAPD: wait for answers to a TEI check"};
inline constexpr TimerSpec t203{"T203", std::chrono::seconds{10}, std::chrono::seconds{2},
                                std::chrono::seconds{60},
                                "LAPD: longest silence before the far end is polled"};
inline constexpr TimerSpec acknowledgement_delay{
    "pri_acknowledgement", std::chrono::milliseconds{50}, std::chrono::milliseconds{1},
    std::chrono::milliseconds{200},
    "PRI: the longest that an acknowledgement waits for a frame to carry it"};
inline constexpr TimerSpec activation{
    "bri_activation", std::chrono::seconds{4}, std::chrono::seconds{1}, std::chrono::seconds{30},
    "BRI: how long a broadcast waits for an idle line to activate"};

inline constexpr std::array timer_table{&t200, &t201, &t203, &acknowledgement_delay, &activation};

}  // namespace isdnx::lapd
