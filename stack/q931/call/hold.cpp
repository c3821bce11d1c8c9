// Q.932 6.2 and EN 300 196-1 7.2: hold and retrieve.
#include "stack/q931/call/call.hpp"
#include "stack/q931/channels.hpp"

namespace isdnx::q931 {
namespace {

constexpr StateSet<State> holdable{State::outgoing_call_proceeding, State::call_delivered,
                                   State::active};
// A held call may be retrieved to hear why it is being cleared.
constexpr StateSet<State> retrievable = holdable | State::disconnect_indication;

}  // namespace

std::string_view name_of(HoldState state) {
  switch (state) {
    case HoldState::idle: return "not held";
    case HoldState::hold_request: return "hold request";
    case HoldState::held: return "held";
    case HoldState::retrieve_request: return "retrieve request";
  }
  return {};
}

void Call::request_hold(const Received& received) {
  if (hold_ != HoldState::idle || !holdable.contains(state_)) {
    line_.send_cause(peer_, MessageType::hold_reject,
                     local_cause(CauseValue::message_wrong_in_state));
    return;
  }
  hold_.enter(HoldState::hold_request, logger_);
  pass_up(received);
}

void Call::request_retrieve(const Received& received) {
  if (hold_ != HoldState::held || !retrievable.contains(state_)) {
    line_.send_cause(peer_, MessageType::retrieve_reject,
                     local_cause(CauseValue::message_wrong_in_state));
    return;
  }
  hold_.enter(HoldState::retrieve_request, logger_);
  wanted_channel_ = received.message.get(ie::channel);
  pass_up(received);
}

std::optional<CauseValue> Call::hold(const ElementList& extra) {
  if (is_held() || !holdable.contains(state_)) {
    if (hold_ == HoldState::hold_request) {
      refuse(local_cause(CauseValue::message_wrong_in_state));
    }
    return CauseValue::message_wrong_in_state;
  }
  if (hold_ == HoldState::hold_request) {
    send(MessageType::hold_acknowledge, extra);
  }
  hold_.enter(HoldState::held, logger_);
  give_up_channel();
  return std::nullopt;
}

std::optional<CauseValue> Call::retrieve(const ElementList& extra) {
  const bool by_message = hold_ == HoldState::retrieve_request;
  Channels::Choice choice{std::nullopt, CauseValue::message_wrong_in_state};
  if (is_held() && retrievable.contains(state_)) {
    choice = channels_.choose(peer_.tei, by_message ? wanted_channel_ : std::nullopt);
  }
  if (!choice.timeslot) {
    if (by_message) {
      refuse(local_cause(choice.refusal));
    }
    return choice.refusal;
  }
  hold_.enter(HoldState::idle, logger_);
  take_channel(*choice.timeslot);
  if (by_message) {
    send(MessageType::retrieve_acknowledge, channel_if_unnamed(), extra);
  }
  return std::nullopt;
}

bool Call::refuse(const Cause& cause, const ElementList& extra) {
  const bool to_hold = hold_ == HoldState::hold_request;
  if ((!to_hold && hold_ != HoldState::retrieve_request) || !retrievable.contains(state_)) {
    return false;
  }
  send(to_hold ? MessageType::hold_reject : MessageType::retrieve_reject,
       ElementList{}.add(ie::cause, cause), extra);
  hold_.enter(to_hold ? HoldState::idle : HoldState::held, logger_);
  return true;
}

}  // namespace isdnx::q931
