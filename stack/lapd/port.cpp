#include "stack/lapd/port.hpp"

#include <chrono>

#include "stack/lapd/timers.hpp"

namespace isdnx::lapd {
namespace {

constexpr std::size_t most_waiting = 32;

}  // namespace

Port::Port(Environment& environment, const Logger& logger, Access access, Physical& physical)
    : environment_{environment},
      logger_{logger},
      access_{access},
      physical_{physical},
      activation_{environment.clock, [this] {
                    report(Fault::no_activation);
                    drop_waiting();
                  }} {}

void Port::set_layer1(Layer1 state) {
  layer1_ = state;
  activation_.stop();
  if (state != Layer1::up) {
    drop_waiting();
  }
}

void Port::send_waiting() {
  for (; layer1_ == Layer1::up && !waiting_.empty(); waiting_.pop_front()) {
    send(waiting_.front());
  }
}

void Port::activate() {
  if (layer1_ == Layer1::idle) {
    physical_.activate();
  }
}

void Port::send(Octets frame) {
  if (layer1_ != Layer1::up) {
    activate();
    return;
  }
  count(Counter::frames_sent);
  physical_.send(frame);
}

bool Port::send_when_active(const FrameOctets& frame) {
  if (layer1_ == Layer1::down || waiting_.size() == most_waiting) {
    return false;
  }
  if (layer1_ == Layer1::idle) {
    waiting_.push_back(frame);
    if (!activation_.running()) {
      activation_.start(environment_.durations[activation]);
    }
  }
  send(frame);
  return true;
}

void Port::drop_waiting() {
  for (; !waiting_.empty(); waiting_.pop_front()) {
    count(Counter::messages_dropped);
  }
}

void Port::report(Fault fault, Tei tei) {
  count(Counter::faults);
  const std::uint64_t times = ++faults_.at(static_cast<std::size_t>(fault));
  if (fault == Fault::no_answer_to_sabme && explains_silence()) {
    return;
  }
  last_failure_ = Failure{fault, tei, environment_.clock.wall_time(), times};
  const Logger logger = tei == group_tei ? logger_ : logger_.with("tei", tei);
  logger.log(times == 1 ? Level::warning : Level::debug, "{}: {}", name_of(fault),
             likely_cause(fault));
}

// A far end in the wrong mode never answers, and that symptom must not hide its cause.
bool Port::explains_silence() const {
  return last_failure_ &&
         (last_failure_->fault == Fault::both_ends_network ||
          last_failure_->fault == Fault::terminal_expects_bus) &&
         environment_.clock.wall_time() - last_failure_->time < std::chrono::seconds{30};
}

Status Port::status() const { return {layer1_, {}, counters_, last_failure_}; }

}  // namespace isdnx::lapd
