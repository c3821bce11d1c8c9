#include "stack/q931/call/call.hpp"

#include <utility>

#include "stack/q931/call/states.hpp"
#include "stack/q931/interface.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {

Call::Call(Interface& interface, const Peer& peer)
    : interface_{interface},
      line_{interface.line_},
      channels_{interface.channels_},
      peer_{peer},
      logger_{line_.logger_for(peer)},
      outgoing_{!peer.reference.from_network},
      timer_{line_.environment.clock, [this] { handle_expiry(); }},
      t309_{line_.environment.clock, [this] { lose_with_link(); }},
      t322_{line_.environment.clock, [this] { repeat_enquiry(); }},
      settling_{line_.environment.clock, [this] { settle(); }} {}

void Call::handle(const Received& received) {
  const Transition* row = find_row(table(), state(), Event{received.type()});
  if (row == nullptr) {
    line_.report_unexpected(peer_, state_, received.type());
    return;
  }
  if (row->on_message != nullptr && !line_.refuses(peer_, state_, received)) {
    (this->*row->on_message)(received);
    if (states::all.contains(state_)) {
      line_.complain(peer_, state_, received);
    }
    report_channel();
  }
}

void Call::handle_expiry() {
  logger_.debug("{} expired", spec_of(running_).name);
  (this->*find_row(table(), state(), Event{running_})->on_expiry)();
  report_channel();
}

const TimerSpec& Call::spec_of(Expiry timer) {
  static constexpr std::array specs{&t301, &t302, &t303, &t304, &t305, &t306, &t307, &t308, &t310};
  return *specs.at(static_cast<std::size_t>(timer));
}

void Call::enter(State state) {
  timer_.stop();
  repeated_ = false;
  state_.enter(state, logger_);
}

void Call::enter(State state, Expiry timer) {
  enter(state);
  running_ = timer;
  if (timer == Expiry::t301 && alerting_limit_) {
    timer_.start(*alerting_limit_);
  } else {
    line_.start(timer_, spec_of(timer));
  }
}

void Call::set_peer(const Peer& peer) {
  peer_ = peer;
  logger_ = logger_.with("tei", peer.tei).with("cref", peer.reference.value);
}

// Without a link nothing is sent. `handle_link_up` makes up for what matters.
void Call::send(MessageType type, const ElementList& own, const ElementList& extra) {
  if (!t309_.running()) {
    line_.send(peer_, type, own, extra);
  }
}

ElementList Call::channel_if_unnamed() {
  ElementList elements;
  if (channel_ && !std::exchange(channel_named_, true)) {
    elements.add(ie::channel, line_.naming(only(*channel_)));
  }
  return elements;
}

// A terminal that takes a channel has used up its reservation (EN 300 196-1 10.1.1.2).
void Call::take_channel(Timeslot timeslot) {
  channels_.seize(timeslot, *this);
  channels_.cancel_reservation(peer_.tei);
  channel_ = timeslot;
  channel_named_ = false;
  settling_.start(Duration::zero());
}

void Call::give_up_channel() {
  const auto timeslot = std::exchange(channel_, std::nullopt);
  // A restart takes the channel first, and the call ends afterwards.
  if (timeslot && channels_[*timeslot].owner == this) {
    if (!line_.access.primary && interface_.has_held_call(peer_.tei)) {
      channels_.reserve(*timeslot, peer_.tei);
    } else {
      channels_.set(only(*timeslot), ChannelState::free);
    }
  }
  settling_.start(Duration::zero());
}

void Call::report_channel() {
  if (std::exchange(reported_channel_, channel_) != channel_ && listener_ != nullptr) {
    listener_->on_channel_changed();
  }
}

// Enters N0. The listener hears of it, and the call is destroyed, once the event is handled.
void Call::finish() {
  enter(State::null);
  t309_.stop();
  t322_.stop();
  cleared_ = true;
  give_up_channel();
  if (is_held() && !interface_.has_held_call(peer_.tei)) {
    channels_.cancel_reservation(peer_.tei);
  }
}

void Call::settle() {
  report_channel();
  if (state_ == State::null) {
    if (listener_ != nullptr) {
      listener_->on_gone();
    }
    interface_.destroy(*this);
  }
}

}  // namespace isdnx::q931
