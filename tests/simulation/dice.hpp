#pragma once

#include <cstdint>
#include <iterator>
#include <random>

#include "stack/core/time.hpp"

namespace isdnx::simulation {

// The only source of chance. It avoids the library's distributions, whose results may differ from
// one version to the next, so that a seed replays anywhere.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_{seed} {}

  std::size_t below(std::size_t limit) { return engine_() % limit; }
  bool one_in(std::size_t count) { return below(count) == 0; }
  Duration up_to(Duration longest) { return Duration{below(longest.count())}; }

  template <class Range>
  auto& pick(Range& range) {
    return *std::next(std::begin(range), below(std::size(range)));
  }

 private:
  std::mt19937_64 engine_;
};

// What every part of a run shares.
struct Weather {
  Dice dice;
  bool stormy = true;  // lines fail and users act; otherwise users only answer, and correctly
};

}  // namespace isdnx::simulation
