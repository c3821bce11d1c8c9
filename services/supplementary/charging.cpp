#include "services/supplementary/charging.hpp"

#include "services/supplementary/timers.hpp"

namespace isdnx::supplementary::charging {
namespace {

class Advice : public call::Attachment {
 public:
  explicit Advice(call::Call& call)
      : call_{call}, t500_{call.environment().clock, [this] { advise(); }} {
    wait();
  }

 private:
  // A timer's handler runs at its deadline by the clock, so the series does not drift.
  void wait() { t500_.start(call_.environment().durations[t500]); }

  void advise() {
    if (call_.state() == call::State::active) {
      wait();
      call_.calling_leg()->deliver(call::Charge{call_.units()});
    }
  }

  call::Call& call_;
  Timer t500_;
};

}  // namespace

call::Verdict start_advice(call::Call& call, call::Answer& /*answer*/) {
  if (call.subscribes(call.caller(), settings::Service::aoc_d)) {
    call.attachments().get<Advice>(call);
  }
  return call::Verdict::go_on;
}

std::optional<std::uint32_t> total(const call::Call& call) {
  if (call.answered_at() && call.subscribes(call.caller(), settings::Service::aoc_e)) {
    return call.units();
  }
  return std::nullopt;
}

}  // namespace isdnx::supplementary::charging
