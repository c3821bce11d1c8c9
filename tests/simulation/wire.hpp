#pragma once

#include <deque>
#include <functional>

#include "stack/core/timer.hpp"
#include "tests/simulation/dice.hpp"
#include "tests/support/hex.hpp"

namespace isdnx::simulation {

// One direction of a line. It delays every frame, and in a storm loses, repeats and damages some.
class Wire {
 public:
  // Damage that gets past the FCS. Without it a damaged frame is a lost one, as on a real line.
  enum class Damage : bool { detected, undetected };

  Wire(TimerQueue& clock, Weather& weather, Damage damage, std::function<void(Octets)> deliver);

  void carry(Octets frame);

 private:
  struct InFlight {
    Instant arrival;
    test::Bytes frame;
  };

  void arrive();

  TimerQueue& clock_;
  Weather& weather_;
  Damage damage_;
  std::function<void(Octets)> deliver_;
  std::deque<InFlight> in_flight_;
  Timer next_arrival_;
};

}  // namespace isdnx::simulation
