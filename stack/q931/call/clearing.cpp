// Q.931 5.3: clearing, by either side or by both at once.
#include <utility>

#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/call/states.hpp"
#include "stack/q931/interface.hpp"

namespace isdnx::q931 {

bool Call::disconnect(const Cause& cause, const ElementList& extra) {
  if (state_ == State::call_initiated && extra.announces_in_band()) {
    proceeding();  // 5.4: the user must know the channel to hear it
  }
  return clear_on_request(cause, extra, MessageType::disconnect);
}

bool Call::release(const Cause& cause, const ElementList& extra) {
  if (state_ == State::disconnect_indication) {
    send_release();
    return true;
  }
  return clear_on_request(cause, extra, MessageType::release);
}

bool Call::clear_on_request(const Cause& cause, const ElementList& extra, MessageType type) {
  if (std::exchange(cleared_, true)) {
    return false;
  }
  kept_ = extra;
  clear(cause, type);
  return true;
}

void Call::tell_cleared(const Cause& cause, const Message* message) {
  if (!std::exchange(cleared_, true)) {
    kept_ = {};
    listener_->on_cleared({cause, message}, kept_);
  }
}

// The network clears both ways for a reason of its own.
void Call::fail(const Cause& for_other_party, const Cause& for_user, MessageType type) {
  tell_cleared(for_other_party);
  clear(for_user, type);
}

// The call ends without a word to the user.
void Call::drop(const Cause& cause) {
  tell_cleared(cause);
  if (broadcast_ != nullptr) {
    std::exchange(broadcast_, nullptr)->abandon(cause, {});
  }
  finish();
  report_channel();
}

// 5.3.2 and 5.3.4.
void Call::clear(const Cause& cause, MessageType type) {
  if (state_ == State::release_request) {
    return;
  }
  cause_ = cause;
  t322_.stop();
  if (type == MessageType::disconnect && broadcast_ == nullptr &&
      (states::under_way | State::call_present).contains(state_)) {
    enter(State::disconnect_indication, kept_.announces_in_band() ? Expiry::t306 : Expiry::t305);
    send_clearing(MessageType::disconnect);
    return;
  }
  kept_.remove(ie::progress);  // only DISCONNECT may carry one
  if (broadcast_ != nullptr) {
    std::exchange(broadcast_, nullptr)->abandon(cause, kept_);
    finish();
  } else if (state_ == State::suspended) {
    interface_.remember_cleared(identity_, timer_.deadline());
    finish();
  } else if (state_ == State::call_initiated) {
    send_clearing(MessageType::release_complete);
    finish();
  } else {
    send_release();
  }
}

void Call::send_clearing(MessageType type) {
  send(type, ElementList{}.add_if(ie::cause, cause_), kept_);
}

// After DISCONNECT it has the same cause (5.3.4.1) and elements (ITE-CD-005 11.2).
void Call::send_release() {
  t322_.stop();
  kept_.remove(ie::progress);
  enter(State::release_request, Expiry::t308);
  send_clearing(MessageType::release);
}

// 5.3.4.1.
void Call::release_after_waiting() {
  send_release();
  if (listener_ != nullptr) {
    listener_->on_tone_over();
  }
}

// 5.3.3.
void Call::release_after_disconnect(const Received& received) {
  enter(State::disconnect_request);
  tell_cleared(received.cause(), &received.message);
  cause_ = received.fault_to_report(true);
  send_release();
}

// 5.3.5.
void Call::release_after_collision(const Received& received) {
  kept_ = {};
  cause_ = received.fault_to_report(true);
  release_after_waiting();
}

// 5.3.4.2, or 5.3.2 and 5.8.4 when RELEASE is the first clearing message.
void Call::complete_release(const Received& received) {
  const bool first = state_ != State::disconnect_indication;
  kept_ = {};
  tell_cleared(received.cause(), &received.message);
  cause_ = received.fault_to_report(first);
  kept_.remove(ie::progress);
  send_clearing(MessageType::release_complete);
  finish();
}

// RELEASE COMPLETE, or RELEASE in a collision (5.3.5).
void Call::end_at_once(const Received& received) {
  tell_cleared(received.cause(), &received.message);
  finish();
}

// 5.3.4.3. Point to point, nobody knows whether the user has let go of the channel.
void Call::repeat_release() {
  if (!repeated_) {
    send_release();
    repeated_ = true;
    return;
  }
  line_.counters.count(Counter::unanswered_releases);
  if (channel_ && !line_.access.bus) {
    interface_.restart_.request(only(*channel_), "RELEASE was sent twice and not answered (T308)");
  }
  finish();
}

}  // namespace isdnx::q931
