// Takes each message to whatever owns its call reference, or opens one.
#include <algorithm>

#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/interface.hpp"

namespace isdnx::q931 {

// Q.931 5.8.1 to 5.8.3.1.
void Interface::handle_message(Tei tei, Octets octets) {
  line_.counters.count(Counter::messages_received);
  const auto message = Message::parse(octets);
  if (!message || (!line_.access.primary && message->reference().length > 1)) {
    if (line_.counters.count(Counter::messages_ignored) == 1) {
      line_.logger.with("tei", tei)
          .warning("ignored a message: {}", Message::fault_in(octets).value_or(
                                                "a basic access has call references of one octet"));
    }
    return;
  }
  const Received received = validate(*message);
  if (received.complaint) {
    line_.counters.count(Counter::optional_element_errors);
  }
  dispatch(tei, received);
}

void Interface::dispatch(Tei tei, const Received& received) {
  const Peer peer{tei, received.message.reference()};
  const bool may_open = !peer.reference.from_network;
  if (peer.reference.is_dummy()) {
    // Q.932 6.3.3: there is no state to report, so anything else is only counted.
    if (received.type() == MessageType::facility && !received.refusal) {
      listener_.on_facility(tei, received.message);
    } else {
      line_.counters.count(Counter::messages_ignored);
    }
  } else if (peer.reference.is_global()) {
    restart_.handle(tei, received);
  } else if (pass_to_owner(peer, received)) {
    return;
  } else if (may_open && received.type() == MessageType::setup) {
    open_call(peer, received);
  } else if (may_open && received.type() == MessageType::resume) {
    resume_call(peer, received);
  } else if (may_open && opens_registration(received.type())) {
    open_registration(peer, received);
  } else {
    line_.answer_unknown_reference(tei, received);
  }
}

bool Interface::pass_to_owner(const Peer& peer, const Received& received) {
  if (Call* call = find_call(peer.reference, peer.tei)) {
    call->handle(received);
    return true;
  }
  if (Broadcast* broadcast = find_broadcast(peer.reference)) {
    broadcast->handle(peer.tei, received);
    return true;
  }
  const auto found = std::ranges::find_if(registrations_, [&](const auto& registration) {
    return registration->open() && registration->peer_ == peer;
  });
  if (found == registrations_.end()) {
    return false;
  }
  (*found)->handle(received);
  return true;
}

bool Interface::opens_registration(MessageType type) const {
  const auto& national = line_.options.register_types;
  return type == MessageType::registration ||
         std::find(national.begin(), national.end(), type) != national.end();
}

// Answers a message that would open a call reference, if it cannot.
bool Interface::refuses_to_open(const Peer& peer, const Received& received, MessageType answer) {
  if (received.refusal) {
    line_.counters.count(Counter::mandatory_element_errors);
    line_.send_cause(peer, answer, received.refusal);
    return true;
  }
  if (!has_room()) {
    line_.counters.count(Counter::calls_without_reference);
    line_.send_cause(peer, answer, local_cause(CauseValue::congestion));
    return true;
  }
  return false;
}

// Q.931 5.1.2 and 5.1.5.
void Interface::open_call(const Peer& peer, const Received& received) {
  line_.counters.count(Counter::calls_from_user);
  if (refuses_to_open(peer, received, MessageType::release_complete)) {
    return;
  }
  const auto choice = channels_.choose(peer.tei, received.message.get(ie::channel));
  if (!received.message.get(ie::bearer)->is_one_channel()) {
    line_.send_cause(peer, MessageType::release_complete,
                     local_cause(CauseValue::bearer_not_implemented));
  } else if (!choice.timeslot) {
    line_.counters.count(Counter::calls_without_channel);
    line_.send_cause(peer, MessageType::release_complete, local_cause(choice.refusal));
  } else {
    add_call(peer).accept_setup(received, *choice.timeslot);
  }
}

// Q.932 6.3.2.1.
void Interface::open_registration(const Peer& peer, const Received& received) {
  if (refuses_to_open(peer, received, MessageType::release_complete)) {
    return;
  }
  Registration& registration =
      *registrations_.emplace_back(std::make_unique<Registration>(*this, peer));
  listener_.on_register(registration, received.message);
  if (registration.listener_ == nullptr) {
    registration.release(local_cause(CauseValue::facility_rejected));
  }
}

}  // namespace isdnx::q931
