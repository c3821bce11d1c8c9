// Q.931 5.2: a call to the user. On a bus, a Broadcast follows each terminal and reports here.
#include <utility>

#include "stack/q931/call/broadcast.hpp"
#include "stack/q931/call/states.hpp"
#include "stack/q931/channels.hpp"

namespace isdnx::q931 {

// 5.2.1 and 5.2.3.
void Call::offer(const ElementList& elements, const Offer& how, std::optional<Timeslot> timeslot) {
  ChannelId id = line_.naming({});
  if (timeslot) {
    take_channel(*timeslot);
    id.channels = only(*timeslot);
    id.exclusive = line_.access.bus || line_.options.exclusive_offers;
  } else {
    id.selection = ChannelId::Selection::no_channel;
    id.exclusive = false;
  }
  reported_channel_ = channel_;
  channel_named_ = true;
  negotiable_ = timeslot && !id.exclusive;
  alerting_limit_ = how.alerting_limit;
  kept_.add(ie::channel, id).append(elements);
  send_setup();
}

void Call::send_setup() {
  enter(State::call_present, Expiry::t303);
  send(MessageType::setup, kept_);
  if (broadcast_ != nullptr) {
    broadcast_->start_t312();
  }
}

// A refusal from a terminal on a bus is a response, so SETUP is not repeated after one (5.2.5.3).
void Call::repeat_setup() {
  if (repeated_ || (broadcast_ != nullptr && broadcast_->has_refusal())) {
    give_up_offer();
    return;
  }
  send_setup();
  repeated_ = true;
}

// 5.2.5.4.
void Call::give_up_offer() {
  Cause cause = local_cause(CauseValue::no_user_responding);
  if (running_ == Expiry::t301) {
    cause.value = CauseValue::no_answer;
  } else if (running_ == Expiry::t304) {
    cause.value = CauseValue::invalid_number_format;
  }
  // A busy terminal does not explain why another one rang in vain.
  if (broadcast_ != nullptr && broadcast_->has_refusal(state_ == State::call_received)) {
    broadcast_->report_refusal();
  }
  // ITE-CD-005 9.1.1.1 d: a waiting call has no channel to disconnect.
  fail(cause, expiry_of(spec_of(running_)),
       channel_ ? MessageType::disconnect : MessageType::release);
}

// 5.2.3.1 and 5.2.3.2, and ITE-CD-005 9.1.1. Returns the cause with which to release the terminal.
std::optional<CauseValue> Call::agree_channel(Tei tei, const Message& response) {
  const bool connects = response.type() == MessageType::connect;
  const bool may_move = std::exchange(negotiable_, false);
  auto wanted = response.get(ie::channel);
  if (!channel_) {
    // A waiting call gets its channel with the answer.
    if (!connects) {
      return std::nullopt;
    }
  } else if (!wanted || wanted->selection != ChannelId::Selection::indicated ||
             wanted->channels[*channel_]) {
    return std::nullopt;
  } else if (may_move || (connects && !line_.access.primary)) {
    // A terminal that has just held or cleared a call may answer on that call's channel.
    wanted->exclusive |= may_move;
  } else {
    // Once the channel is settled, only an exclusive demand on a bus cannot be overlooked.
    const bool first = broadcast_ != nullptr || state_ == State::call_present;
    return first && (wanted->exclusive || broadcast_ == nullptr)
               ? std::optional{CauseValue::channel_unacceptable}
               : std::nullopt;
  }
  return move_to(tei, wanted, connects);
}

std::optional<CauseValue> Call::move_to(Tei tei, const std::optional<ChannelId>& wanted,
                                        bool connects) {
  const auto choice = channels_.choose(tei, wanted);
  if (choice.timeslot) {
    give_up_channel();
    take_channel(*choice.timeslot);
    channel_named_ = !connects;
    return std::nullopt;
  }
  if (!channel_) {
    return choice.refusal;
  }
  channel_named_ = false;  // it stays where it was offered
  return wanted->exclusive ? std::optional{CauseValue::channel_unacceptable} : std::nullopt;
}

void Call::take_response(const Received& received) {
  if (const auto refusal = agree_channel(peer_.tei, received.message)) {
    fail(local_cause(CauseValue::no_channel_available), local_cause(*refusal),
         MessageType::release);
  } else {
    advance(peer_.tei, received.message);
  }
}

// 5.2.4 to 5.2.6. On a bus, a response that is behind the call's state changes nothing.
void Call::advance(Tei tei, const Message& response) {
  const MessageType type = response.type();
  const bool news = find_row(table(), state(), Event{type}) != nullptr;
  if (type == MessageType::connect) {
    complete_connection(tei);
  } else if (type == MessageType::progress) {
    // Beyond an interworking point there may never be ALERTING, so wait as if there had been.
    if (running_ == Expiry::t310) {
      enter(state_, Expiry::t301);
    }
  } else if (news && type == MessageType::alerting) {
    enter(State::call_received, Expiry::t301);
  } else if (news) {
    enter(states::after(type), type == MessageType::call_proceeding ? Expiry::t310 : Expiry::t304);
  }
  report_channel();
  if (type == MessageType::alerting && !cleared_) {
    listener_->on_terminal_alerting(tei);
  }
  if (news && !cleared_) {
    listener_->on_message(tei, response);
  }
}

// 5.2.8 and 5.2.9.
void Call::complete_connection(Tei tei) {
  set_peer({tei, peer_.reference});
  enter(State::connect_request);
  channels_.cancel_reservation(tei);
  send(MessageType::connect_acknowledge, channel_if_unnamed());
  enter(State::active);
  if (broadcast_ != nullptr) {
    std::exchange(broadcast_, nullptr)->select(tei);
  }
}

}  // namespace isdnx::q931
