// Q.931 5.1: a call from the user.
#include "stack/q931/call/states.hpp"
#include "stack/q931/interface.hpp"

namespace isdnx::q931 {

void Call::accept_setup(const Received& received, Timeslot timeslot) {
  enter(State::call_initiated);
  take_channel(timeslot);
  reported_channel_ = channel_;
  interface_.listener_.on_setup(*this, received.message);
  if (listener_ == nullptr) {
    disconnect(local_cause(CauseValue::temporary_failure));
  }
  if (state_ != State::null) {
    line_.complain(peer_, state_, received);
  }
}

bool Call::answer(StateSet<State> from, MessageType type, State next, const ElementList& extra) {
  if (cleared_ || !(from | State::call_initiated).contains(state_)) {
    return false;
  }
  send(type, channel_if_unnamed(), extra);
  enter(next);
  return true;
}

// 5.1.3.
bool Call::setup_acknowledge(const ElementList& extra) {
  if (!answer(State::call_initiated, MessageType::setup_acknowledge, State::overlap_sending,
              extra)) {
    return false;
  }
  enter(State::overlap_sending, Expiry::t302);
  return true;
}

// 5.1.5.
bool Call::proceeding(const ElementList& extra) {
  return answer(State::overlap_sending, MessageType::call_proceeding,
                State::outgoing_call_proceeding, extra);
}

// 5.1.7.
bool Call::alerting(const ElementList& extra) {
  return answer({State::overlap_sending, State::outgoing_call_proceeding}, MessageType::alerting,
                State::call_delivered, extra);
}

// 5.1.8.
bool Call::connect(const ElementList& extra) {
  return answer(states::calling, MessageType::connect, State::active, extra);
}

// 5.1.6.
bool Call::progress(const ElementList& elements) {
  return elements.has(ie::progress) && transfer(states::calling, MessageType::progress, elements);
}

void Call::collect_digits(const Received& received) {
  enter(State::overlap_sending, Expiry::t302);
  pass_up(received);
}

// 5.1.5.2.
void Call::end_dialling() {
  listener_->on_dialling_timeout();
  if (state_ == State::overlap_sending) {
    const Cause cause = local_cause(CauseValue::invalid_number_format);
    fail(cause, cause, MessageType::disconnect);
  }
}

}  // namespace isdnx::q931
