// The messages that pass during a call without changing its state.
#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/call/states.hpp"

namespace isdnx::q931 {

bool Call::transfer(StateSet<State> states, MessageType type, const ElementList& elements) {
  if (!states.contains(state_)) {
    return false;
  }
  if (broadcast_ != nullptr) {
    broadcast_->send_to_each(states, type, elements);
  } else {
    send(type, type == MessageType::information ? channel_if_unnamed() : ElementList{}, elements);
  }
  return true;
}

bool Call::information(const ElementList& elements) {
  if (state_ != State::overlap_receiving) {
    return transfer(states::in_touch, MessageType::information, elements);
  }
  enter(State::overlap_receiving, Expiry::t304);  // 5.2.4
  return transfer(State::overlap_receiving, MessageType::information, elements);
}

bool Call::notify(const ElementList& elements) {
  return elements.has(ie::notification) &&
         transfer(states::under_way, MessageType::notify, elements);
}

bool Call::facility(const ElementList& elements) {
  return elements.has(ie::facility) && transfer(states::in_touch, MessageType::facility, elements);
}

// N6 counts too: a terminal may deflect a call before it responds in any other way.
bool Call::facility(Tei tei, const ElementList& elements) {
  if (!states::offered.contains(state_) || !elements.has(ie::facility)) {
    return tei == peer_.tei && facility(elements);
  }
  line_.send({tei, peer_.reference}, MessageType::facility, elements);
  return true;
}

bool Call::user_information(const ElementList& elements) {
  return elements.has(ie::user_user) &&
         transfer(State::active, MessageType::user_information, elements);
}

// Q.931 3.3.3: the cause is mandatory.
bool Call::congestion_control(CongestionLevel level, const ElementList& extra) {
  ElementList elements;
  elements.add(ie::congestion_level, level);
  if (!extra.has(ie::cause)) {
    elements.add(ie::cause, local_cause(level == CongestionLevel::receiver_ready
                                            ? CauseValue::normal_unspecified
                                            : CauseValue::access_information_discarded));
  }
  return transfer(State::active, MessageType::congestion_control, elements.append(extra));
}

void Call::pass_up(const Received& received) {
  if (listener_ != nullptr) {
    listener_->on_message(peer_.tei, received.message);
  }
}

}  // namespace isdnx::q931
