// Q.931 5.6: call rearrangement, which is terminal portability.
#include <algorithm>

#include "stack/q931/interface.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {
namespace {

CallIdentity identity_in(const Received& received) {
  return received.message.get(ie::call_identity).value_or(CallIdentity{});
}

}  // namespace

// 5.6.1 to 5.6.3.
void Call::suspend(const Received& received) {
  enter(State::suspend_request);
  identity_ = identity_in(received);
  std::optional<CauseValue> refusal;
  if (line_.access.primary) {
    refusal = CauseValue::service_not_available;
  } else if (hold_ != HoldState::idle) {
    refusal = CauseValue::facility_rejected;
  } else if (interface_.find_suspended(identity_) != nullptr) {
    refusal = CauseValue::call_identity_in_use;
  }
  if (refusal) {
    line_.send_cause(peer_, MessageType::suspend_reject, local_cause(*refusal));
    enter(State::active);
    return;
  }
  interface_.forget_cleared(identity_);
  t322_.stop();
  send(MessageType::suspend_acknowledge);
  enter(State::suspended, Expiry::t307);
  peer_ = {all_terminals, CallReference{}};
  listener_->on_suspended();
}

// 5.6.4.
void Call::resume(const Peer& peer) {
  set_peer(peer);
  interface_.note_reference(*this);
  enter(State::resume_request);
  channel_named_ = false;
  send(MessageType::resume_acknowledge, channel_if_unnamed());
  enter(State::active);
  listener_->on_resumed();
}

// 5.6.5.
void Call::abandon_suspended() { drop(expiry_of(t307)); }

void Interface::resume_call(const Peer& peer, const Received& received) {
  if (refuses_to_open(peer, received, MessageType::resume_reject)) {
    return;
  }
  const CallIdentity identity = identity_in(received);
  if (Call* call = find_suspended(identity)) {
    call->resume(peer);
    return;
  }
  CauseValue cause = CauseValue::no_call_suspended;
  if (forget_cleared(identity)) {
    cause = CauseValue::suspended_call_cleared;
  } else if (find_call([](const Call& call) { return call.state() == State::suspended; }) !=
             nullptr) {
    cause = CauseValue::call_identity_does_not_exist;
  }
  line_.send_cause(peer, MessageType::resume_reject, local_cause(cause));
}

Call* Interface::find_suspended(const CallIdentity& identity) const {
  return find_call([&](const Call& call) {
    return call.state() == State::suspended && call.identity_ == identity;
  });
}

void Interface::remember_cleared(const CallIdentity& identity, Instant until) {
  if (cleared_identities_.size() == cleared_identities_.capacity()) {
    cleared_identities_.erase(cleared_identities_.begin());
  }
  cleared_identities_.push_back({identity, until});
}

// Whether the identity was that of a cleared call whose T307 would still be running.
bool Interface::forget_cleared(const CallIdentity& identity) {
  const auto found =
      std::find_if(cleared_identities_.begin(), cleared_identities_.end(),
                   [&](const ClearedIdentity& cleared) { return cleared.identity == identity; });
  if (found == cleared_identities_.end()) {
    return false;
  }
  const bool recent = line_.environment.clock.now() < found->until;
  cleared_identities_.erase(found);
  return recent;
}

}  // namespace isdnx::q931
