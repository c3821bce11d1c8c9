#pragma once

#include <chrono>

namespace isdnx {

// Only the types of the standard clocks: the stack is told the time and never reads it.
using Duration = std::chrono::nanoseconds;
using Instant = std::chrono::time_point<std::chrono::steady_clock, Duration>;
using WallTime = std::chrono::time_point<std::chrono::system_clock, Duration>;

}  // namespace isdnx
