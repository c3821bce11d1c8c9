// Q.931 5.8.8 to 5.8.11: finding out whether both sides still agree about a call.
#include <utility>

#include "stack/q931/call/call.hpp"
#include "stack/q931/call/states.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {

// 5.8.10.
bool Call::status_enquiry() {
  if (t322_.running() || t309_.running() || broadcast_ != nullptr ||
      !states::not_clearing.contains(state_)) {
    return false;
  }
  enquired_in_ = state_;
  enquiry_repeated_ = false;
  send(MessageType::status_enquiry);
  line_.start(t322_, t322);
  return true;
}

void Call::repeat_enquiry() {
  if (std::exchange(enquiry_repeated_, true)) {
    const Cause cause = local_cause(CauseValue::temporary_failure);
    fail(cause, cause, MessageType::release);
    return;
  }
  send(MessageType::status_enquiry);
  line_.start(t322_, t322);
}

void Call::answer_enquiry(const Received& /*received*/) {
  line_.send_status(peer_, state_, local_cause(CauseValue::response_to_status_enquiry));
}

// 5.8.11.
void Call::check_status(const Received& received) {
  const State user = *received.message.get(ie::call_state);
  const bool answers =
      t322_.running() && received.cause().value == CauseValue::response_to_status_enquiry;
  if (answers) {
    t322_.stop();
  }
  if (user == State::null) {
    line_.counters.count(Counter::state_mismatches);
    drop(local_cause(CauseValue::temporary_failure));
  } else if (!states::clearing.contains(state_) && !compatible_with(user, answers)) {
    line_.counters.count(Counter::state_mismatches);
    fail(local_cause(CauseValue::temporary_failure),
         local_cause(CauseValue::message_wrong_in_state), MessageType::release);
  }
}

// The user may be behind by the messages that are on their way to it, but not by those that went
// before an enquiry that it answers.
bool Call::compatible_with(State user, bool answers_enquiry) const {
  if (state_ == State::active && user == State::active) {
    return true;
  }
  if (outgoing_) {
    // These states rise in the order in which a call passes them.
    const State earliest = answers_enquiry ? enquired_in_ : State::call_initiated;
    return (states::calling | State::call_initiated).contains(user) && user >= earliest &&
           user <= state();
  }
  if (state_ == State::active) {
    return user == State::connect_request && !(answers_enquiry && enquired_in_ == State::active);
  }
  // Some equipment reports the state that it is about to announce.
  return states::offered.contains(user) || (user == State::connect_request && !answers_enquiry);
}

void Call::handle_link_up(bool reset) {
  if (t309_.running()) {
    // 5.8.9. The other party may have hung up meanwhile, which the user has yet to hear.
    t309_.stop();
    if (states::clearing.contains(state_)) {
      enter(state_, running_);
      send_clearing(state_ == State::release_request ? MessageType::release
                                                     : MessageType::disconnect);
    }
    status_enquiry();
  } else if (reset && (state_ == State::overlap_sending || state_ == State::overlap_receiving)) {
    // 5.8.8: digits may have been lost.
    const Cause cause = local_cause(CauseValue::temporary_failure);
    fail(cause, cause, MessageType::disconnect);
  } else if (reset && state_ != State::call_present) {
    status_enquiry();
  }
}

// 5.8.9. A suspended call needs no link: its terminal may well be unplugged.
void Call::handle_link_down(bool for_good) {
  if (state_ == State::suspended || (t309_.running() && !for_good)) {
    return;
  }
  if (state_ == State::active && !for_good) {
    t322_.stop();
    line_.start(t309_, t309);
  } else {
    lose_with_link();
  }
}

void Call::lose_with_link() {
  line_.counters.count(Counter::calls_lost_with_link);
  drop(local_cause(CauseValue::destination_out_of_order));
}

}  // namespace isdnx::q931
