// Q.764 2.3 and 2.9.6: the end of a call.

#include <utility>

#include "stack/isup/circuit.hpp"
#include "stack/isup/timers.hpp"
#include "stack/isup/values.hpp"

namespace isdnx::isup {

void Circuit::release(const Message& release) {
  listener_ = nullptr;
  held_ = release;
  enter(State::releasing);
  t5_.start(port_.environment.durations[t5]);
  repeat_release();
}

void Circuit::release(const Cause& cause) {
  release(Message{MessageType::rel, CauseIndicators{cause}});
}

void Circuit::repeat_release() {
  supervise(t1);
  port_.send(cic_, held_);
}

void Circuit::give_up_release() {
  logger_.warning("the peer does not acknowledge REL (T5 expired): resetting the circuit");
  reset_after_t5();
}

// 2.3.1 e: after a collision the circuit is free only when an RLC has gone each way.
void Circuit::receive_release(const Message& message) {
  CallListener* const listener = std::exchange(listener_, nullptr);
  Message release = message;
  Message complete{MessageType::rlc};
  if (const auto cause =
          screen(release, listener != nullptr ? listener->role() : Node::end).cause) {
    complete.parameters.add(
        CauseIndicators{{CauseValue::element_unknown, cause->location, cause->diagnostics}});
  }
  if (!release.parameters.get<CauseIndicators>()) {
    release.parameters.set(CauseIndicators{own_cause(CauseValue::normal_unspecified)});
  }
  if (state_ != State::releasing && state_ != State::resetting &&
      state_ != State::group_resetting) {
    enter(State::idle);
  }
  port_.send(cic_, complete);
  if (listener != nullptr) {
    listener->on_released(release);
  }
}

void Circuit::complete_release(const Message& /*message*/) { enter(State::idle); }

// 2.9.5.1 c.
void Circuit::release_after_stray_rlc(const Message& message) {
  port_.report(Count::unexpected, cic_, "unexpected message", name_of(message.type));
  abort_call(own_cause(CauseValue::protocol_error));
}

Cause Circuit::own_cause(CauseValue value) const {
  const bool in_transit = listener_ != nullptr && listener_->role() != Node::end;
  return {value, in_transit ? Location::transit : Location::local_public, {}};
}

void Circuit::end_call(CauseValue cause) {
  if (listener_ != nullptr) {
    abort_call(own_cause(cause));
  }
}

// Releases in both directions.
void Circuit::abort_call(const Cause& cause) {
  CallListener* const listener = listener_;
  release(cause);
  if (listener != nullptr) {
    listener->on_released(Message{held_});
  }
}

// The call is gone without a REL, to a reset or a failure. Q.699 3.1.1.9 gives the cause.
void Circuit::lose_call(State next) {
  const Cause cause = own_cause(CauseValue::temporary_failure);
  const bool may_repeat = state_ == State::outgoing_address;
  CallListener* const listener = std::exchange(listener_, nullptr);
  if (listener != nullptr) {
    // Not idle yet, or the repeat attempt might choose this circuit again.
    enter(State::group_resetting);
    may_repeat ? listener->on_repeat_attempt()
               : listener->on_released(Message{MessageType::rel, CauseIndicators{cause}});
  }
  enter(next);
}

// 2.8.2.1: a blocking that crosses our IAM.
void Circuit::withdraw_attempt() {
  if (state_ == State::outgoing_address) {
    CallListener* const listener = listener_;
    release(own_cause(CauseValue::normal_unspecified));
    listener->on_repeat_attempt();
  }
}

}  // namespace isdnx::isup
