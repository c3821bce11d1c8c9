#pragma once

#include <sys/types.h>

#include <array>
#include <cstdint>

namespace isdnx::bench {

// The preloaded counter keeps these in the file that this variable names.
inline constexpr const char* counts_variable = "ISDNX_BENCH_ALLOCATIONS";

struct ThreadCount {
  pid_t thread = 0;
  std::uint64_t allocations = 0;
};

using AllocationCounts = std::array<ThreadCount, 64>;

}  // namespace isdnx::bench
