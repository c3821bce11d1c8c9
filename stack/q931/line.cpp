#include "stack/q931/line.hpp"

namespace isdnx::q931 {

Cause local_cause(CauseValue value, Octets diagnostics) {
  return {value, Location::local_public, decltype(Cause::diagnostics){diagnostics}};
}

Cause expiry_of(const TimerSpec& timer) {
  return local_cause(CauseValue::timer_expiry, as_octets(timer.name.substr(1)));
}

void Line::send(const Peer& peer, MessageType type, ElementList own, const ElementList& extra) {
  if (own.append(extra).left_out() != 0 && counters.count(Counter::elements_left_out) == 1) {
    logger_for(peer).warning("an element did not fit in {} and was left out", name_of(type));
  }
  counters.count(Counter::messages_sent);
  const MessageOctets message = own.encode(type, peer.reference);
  if (peer.tei == all_terminals) {
    link_.broadcast(message);
  } else {
    link_.send(peer.tei, message);
  }
}

void Line::send_cause(const Peer& peer, MessageType type, const std::optional<Cause>& cause,
                      const ElementList& extra) {
  send(peer, type, ElementList{}.add_if(ie::cause, cause), extra);
}

void Line::send_status(const Peer& peer, State state, const Cause& cause) {
  send(peer, MessageType::status, ElementList{}.add(ie::cause, cause).add(ie::call_state, state));
}

void Line::report_unexpected(const Peer& peer, State state, MessageType type) {
  counters.count(Counter::unexpected_messages);
  const bool known = !name_of(type).empty() && type != MessageType::segment;
  send_status(
      peer, state,
      local_cause(known ? CauseValue::message_wrong_in_state : CauseValue::message_type_unknown,
                  encode(type)));
}

bool Line::refuses(const Peer& peer, State state, const Received& received) {
  if (!received.refusal || received.clears()) {
    return false;
  }
  counters.count(Counter::mandatory_element_errors);
  send_status(peer, state, *received.refusal);
  return true;
}

void Line::complain(const Peer& peer, State state, const Received& received) {
  // A clearing message has its own answer, and STATUS about STATUS might never end.
  if (received.complaint && !received.clears() && received.type() != MessageType::status) {
    send_status(peer, state, *received.complaint);
  }
}

void Line::answer_unknown_reference(Tei tei, const Received& received) {
  const Peer peer{tei, received.message.reference()};
  counters.count(Counter::unknown_references);
  switch (received.type()) {
    case MessageType::setup:  // these two have the wrong flag, or they would have opened a call
    case MessageType::resume:
    case MessageType::release_complete: break;
    case MessageType::status_enquiry:
      send_status(peer, State::null, local_cause(CauseValue::response_to_status_enquiry));
      break;
    case MessageType::status:
      if (received.message.get(ie::call_state) != State::null) {
        send_cause(peer, MessageType::release_complete,
                   local_cause(CauseValue::message_wrong_in_state));
      }
      break;
    default:
      send_cause(peer, MessageType::release_complete,
                 local_cause(CauseValue::invalid_call_reference));
  }
}

ChannelId Line::naming(ChannelSet channels) const {
  ChannelId id;
  id.primary = access.primary;
  id.channels = channels;
  return id;
}

CallReference Line::own_reference(std::uint16_t value) const {
  return {
      .value = value, .from_network = true, .length = static_cast<Octet>(access.primary ? 2 : 1)};
}

Logger Line::logger_for(const Peer& peer) const {
  return logger.with("tei", peer.tei).with("cref", peer.reference.value);
}

void Line::establish(Tei tei) {
  if (layer1_up) {
    link_.establish(tei);
  }
}

}  // namespace isdnx::q931
