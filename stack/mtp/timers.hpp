#pragma once

#include <array>
#include <chrono>

#include "stack/core/timer_table.hpp"

namespace isdnx::mtp {

using namespace std::chrono_literals;

// Q.703 12.3, at 64 kbit/s.
inline constexpr TimerSpec mtp2_t1{"mtp2_T1", 45s, 40s, 50s,
                                   "MTP2: wait for the far end to finish proving"};
inline constexpr TimerSpec mtp2_t2{"mtp2_T2", 20s, 5s, 150s,
                                   "MTP2: wait for the far end to start aligning"};
inline constexpr TimerSpec mtp2_t3{"mtp2_T3", 1500ms, 1s, 2s,
                                   "MTP2: wait for the far end to be aligned"};
inline constexpr TimerSpec mtp2_t4n{"mtp2_T4n", 8200ms, 7500ms, 9500ms,
                                    "MTP2: normal proving period"};
inline constexpr TimerSpec mtp2_t4e{"mtp2_T4e", 500ms, 400ms, 600ms,
                                    "MTP2: emergency proving period"};
inline constexpr TimerSpec mtp2_t6{"mtp2_T6", 5s, 3s, 6s,
                                   "MTP2: longest congestion of the far end"};
inline constexpr TimerSpec mtp2_t7{"mtp2_T7", 2s, 500ms, 2s, "MTP2: wait for an acknowledgement"};
// Q.704 16.8.
inline constexpr TimerSpec mtp3_t1{"mtp3_T1", 800ms, 500ms, 1200ms,
                                   "MTP3: delay of a changeover without messages"};
inline constexpr TimerSpec mtp3_t2{"mtp3_T2", 1400ms, 700ms, 2s,
                                   "MTP3: wait for a changeover acknowledgement"};
inline constexpr TimerSpec mtp3_t4{"mtp3_T4", 800ms, 500ms, 1200ms,
                                   "MTP3: first wait for a changeback acknowledgement"};
inline constexpr TimerSpec mtp3_t5{"mtp3_T5", 800ms, 500ms, 1200ms,
                                   "MTP3: second wait for a changeback acknowledgement"};
inline constexpr TimerSpec mtp3_t10{"mtp3_T10", 30s, 30s, 60s,
                                    "MTP3: time between tests of a prohibited route"};
inline constexpr TimerSpec mtp3_t17{"mtp3_T17", 1s, 800ms, 1500ms,
                                    "MTP3: pause before a failed link aligns again"};
inline constexpr TimerSpec mtp3_t19{"mtp3_T19", 68s, 67s, 69s,
                                    "MTP3: how long a further TRA is not answered"};
inline constexpr TimerSpec mtp3_t21{"mtp3_T21", 64s, 63s, 65s,
                                    "MTP3: wait for the adjacent point's TRA"};
// Q.707 5.5.
inline constexpr TimerSpec test_t1{"mtp3_test_T1", 8s, 4s, 12s,
                                   "MTP3: wait for the answer to a link test"};
inline constexpr TimerSpec test_t2{"mtp3_test_T2", 60s, 30s, 90s, "MTP3: time between link tests"};

inline constexpr std::array timer_table{
    &mtp2_t1, &mtp2_t2, &mtp2_t3,  &mtp2_t4n, &mtp2_t4e, &mtp2_t6,  &mtp2_t7, &mtp3_t1, &mtp3_t2,
    &mtp3_t4, &mtp3_t5, &mtp3_t10, &mtp3_t17, &mtp3_t19, &mtp3_t21, &test_t1, &test_t2};

}  // namespace isdnx::mtp
