#include "tests/simulation/wire.hpp"

namespace isdnx::simulation {

Wire::Wire(TimerQueue& clock, Weather& weather, Damage damage, std::function<void(Octets)> deliver)
    : clock_{clock},
      weather_{weather},
      damage_{damage},
      deliver_{std::move(deliver)},
      next_arrival_{clock, [this] { arrive(); }} {}

void Wire::carry(Octets frame) {
  Dice& dice = weather_.dice;
  InFlight copy{clock_.now() + dice.up_to(std::chrono::milliseconds{20}),
                {frame.begin(), frame.end()}};
  int copies = 1;
  if (weather_.stormy) {
    copies = dice.one_in(200) ? 0 : 1 + static_cast<int>(dice.one_in(300));
    if (damage_ == Damage::undetected && dice.one_in(400)) {
      Octet& victim = dice.pick(copy.frame);
      victim ^= 1U << dice.below(8);
    }
  }
  in_flight_.insert(in_flight_.end(), copies, copy);
  if (!next_arrival_.running() && !in_flight_.empty()) {
    next_arrival_.start_at(in_flight_.front().arrival);
  }
}

void Wire::arrive() {
  const InFlight first = std::move(in_flight_.front());
  in_flight_.pop_front();
  if (!in_flight_.empty()) {
    next_arrival_.start_at(in_flight_.front().arrival);
  }
  deliver_(first.frame);
}

}  // namespace isdnx::simulation
