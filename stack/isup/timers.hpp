#pragma once

#include <array>
#include <chrono>

#include "stack/core/timer_table.hpp"

namespace isdnx::isup {

// Q.764 table A.1. T6, T9 and T38 follow Q.118.
inline constexpr TimerSpec t1{"T1", std::chrono::seconds{15}, std::chrono::seconds{15},
                              std::chrono::seconds{60},
                              "ISUP: wait for RLC before REL is repeated"};
inline constexpr TimerSpec t2{"T2", std::chrono::seconds{180}, std::chrono::seconds{180},
                              std::chrono::seconds{180}, "ISUP: longest suspension by a user"};
inline constexpr TimerSpec t4{"T4", std::chrono::seconds{300}, std::chrono::seconds{300},
                              std::chrono::seconds{900},
                              "ISUP: between tests of an unavailable user part"};
inline constexpr TimerSpec t5{"T5", std::chrono::seconds{300}, std::chrono::seconds{300},
                              std::chrono::seconds{900},
                              "ISUP: repeat REL for this long, then reset the circuit"};
inline constexpr TimerSpec t6{"T6", std::chrono::seconds{60}, std::chrono::seconds{10},
                              std::chrono::seconds{120}, "ISUP: longest suspension by the network"};
inline constexpr TimerSpec t7{"T7", std::chrono::seconds{30}, std::chrono::seconds{20},
                              std::chrono::seconds{30},
                              "ISUP: wait for ACM or CON after the last digit"};
inline constexpr TimerSpec t8{"T8", std::chrono::seconds{15}, std::chrono::seconds{10},
                              std::chrono::seconds{15}, "ISUP: wait for COT"};
inline constexpr TimerSpec t9{"T9", std::chrono::seconds{180}, std::chrono::seconds{90},
                              std::chrono::seconds{180}, "ISUP: wait for an answer after ACM"};
inline constexpr TimerSpec t11{"T11", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{20},
                               "ISUP: send ACM though the called user is still silent"};
inline constexpr TimerSpec t12{"T12", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for BLA"};
inline constexpr TimerSpec t13{"T13", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when BLO stays unanswered"};
inline constexpr TimerSpec t14{"T14", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for UBA"};
inline constexpr TimerSpec t15{"T15", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when UBL stays unanswered"};
inline constexpr TimerSpec t16{"T16", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for RLC after RSC"};
inline constexpr TimerSpec t17{"T17", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when RSC stays unanswered"};
inline constexpr TimerSpec t18{"T18", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for CGBA"};
inline constexpr TimerSpec t19{"T19", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when CGB stays unanswered"};
inline constexpr TimerSpec t20{"T20", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for CGUA"};
inline constexpr TimerSpec t21{"T21", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when CGU stays unanswered"};
inline constexpr TimerSpec t22{"T22", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{60}, "ISUP: wait for GRA"};
inline constexpr TimerSpec t23{"T23", std::chrono::seconds{300}, std::chrono::seconds{300},
                               std::chrono::seconds{900}, "ISUP: alert when GRS stays unanswered"};
inline constexpr TimerSpec t27{"T27", std::chrono::seconds{240}, std::chrono::seconds{240},
                               std::chrono::seconds{600},
                               "ISUP: wait for CCR after a failed continuity check"};
inline constexpr TimerSpec t33{"T33", std::chrono::seconds{15}, std::chrono::seconds{12},
                               std::chrono::seconds{15}, "ISUP: wait for INF"};
inline constexpr TimerSpec t34{"T34", std::chrono::seconds{3}, std::chrono::seconds{2},
                               std::chrono::seconds{4},
                               "ISUP: wait for the second segment of a message"};
inline constexpr TimerSpec t35{"T35", std::chrono::seconds{15}, std::chrono::seconds{15},
                               std::chrono::seconds{20},
                               "ISUP: wait for more digits of an incomplete number"};
inline constexpr TimerSpec t36{"T36", std::chrono::seconds{15}, std::chrono::seconds{10},
                               std::chrono::seconds{15},
                               "ISUP: wait for the result of a continuity recheck"};
inline constexpr TimerSpec t38{"T38", std::chrono::seconds{130}, std::chrono::seconds{20},
                               std::chrono::seconds{130},
                               "ISUP: longest suspension by the network, at a gateway"};
inline constexpr TimerSpec t39{"T39", std::chrono::seconds{4}, std::chrono::seconds{4},
                               std::chrono::seconds{15},
                               "ISUP: wait for IRS before the called user is rung"};

inline constexpr std::array timer_table{&t1,  &t2,  &t4,  &t5,  &t6,  &t7,  &t8,  &t9,  &t11, &t12,
                                        &t13, &t14, &t15, &t16, &t17, &t18, &t19, &t20, &t21, &t22,
                                        &t23, &t27, &t33, &t34, &t35, &t36, &t38, &t39};

}  // namespace isdnx::isup
