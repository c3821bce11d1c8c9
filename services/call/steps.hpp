#pragma once

#include <span>

namespace isdnx::call {

enum class Verdict : bool {
  go_on,
  handled,  // the step has taken the event over: neither later steps nor the usual action follow
};

template <class... Arguments>
using Step = Verdict (*)(Arguments...);

// Those who run at one point, in order.
template <class... Arguments>
class Steps {
 public:
  constexpr Steps() = default;
  template <std::size_t Count>
  constexpr Steps(const Step<Arguments...> (&steps)[Count]) : steps_{steps} {}

  bool handle(Arguments... arguments) const {
    for (const auto step : steps_) {
      if (step(arguments...) == Verdict::handled) {
        return true;
      }
    }
    return false;
  }

 private:
  std::span<const Step<Arguments...>> steps_;
};

}  // namespace isdnx::call
