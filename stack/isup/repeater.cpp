#include "stack/isup/repeater.hpp"

namespace isdnx::isup {

Repeater::Repeater(Port& port, Cic cic, std::function<void()> send)
    : port_{port},
      cic_{cic},
      send_{std::move(send)},
      retry_{port.environment.clock, [this] { retry(); }},
      alert_{port.environment.clock, [this] { alert(); }} {}

void Repeater::start(const Procedure& procedure) {
  start_alerted(procedure);
  retry_.start(port_.environment.durations[procedure.retry]);
}

void Repeater::start_alerted(const Procedure& procedure) {
  procedure_ = &procedure;
  retry_.stop();
  alert_.start(port_.environment.durations[procedure.alert]);
  send_();
}

void Repeater::hurry() {
  if (running()) {
    start(*procedure_);
  }
}

void Repeater::hurry_soon() {
  if (running()) {
    retry_.start(std::chrono::seconds{1});
  }
}

void Repeater::stop() {
  retry_.stop();
  alert_.stop();
}

void Repeater::retry() {
  port_.counters.count(Count::timeouts);
  retry_.start(port_.environment.durations[procedure_->retry]);
  send_();
}

void Repeater::alert() {
  port_.counters.count(Count::timeouts);
  if (retry_.running() && port_.reachable) {
    port_.logger.with("cic", cic_)
        .warning("the peer does not acknowledge {} ({} expired)", name_of(procedure_->type),
                 procedure_->alert.name);
  }
  start_alerted(*procedure_);
}

}  // namespace isdnx::isup
