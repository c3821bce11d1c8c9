#include <gtest/gtest.h>

#include "tests/simulation/world.hpp"

namespace isdnx::simulation {
namespace {

std::uint64_t from_environment(const char* name, std::uint64_t usual) {
  const char* const text = std::getenv(name);
  return text != nullptr ? std::stoull(text) : usual;
}

// ISDNX_SIMULATION_SEED replays one run, and _RUNS and _CALLS (in each run) make a longer test.
TEST(Simulation, LeavesNothingBehindAndShowsNoRestrictedNumber) {
  const bool replays = std::getenv("ISDNX_SIMULATION_SEED") != nullptr;
  const std::uint64_t first = from_environment("ISDNX_SIMULATION_SEED", 1);
  const std::uint64_t runs = from_environment("ISDNX_SIMULATION_RUNS", replays ? 1 : 5);
  const std::uint64_t calls = from_environment("ISDNX_SIMULATION_CALLS", 1000);

  for (std::uint64_t seed = first; seed < first + runs && !HasFailure(); ++seed) {
    SCOPED_TRACE("ISDNX_SIMULATION_SEED=" + std::to_string(seed));
    World world{seed};
    world.storm(calls);
    world.settle();
    world.check_that_nothing_is_left();
    EXPECT_GT(world.answered(), calls / 10) << "too few calls got far enough to prove much";
  }
}

}  // namespace
}  // namespace isdnx::simulation
