#include "stack/q931/restart.hpp"

#include <utility>

#include "stack/q931/interface.hpp"
#include "stack/q931/timers.hpp"

namespace isdnx::q931 {
namespace {

// A PBX sends the calls that waited for the link as soon as it is up. RESTART must not cross them.
constexpr std::chrono::seconds time_for_queued_calls{1};

// The channels that RESTART or its acknowledgement is about. The element may be repeated.
ChannelSet channels_named(const Message& message, const Access& access) {
  if (message.get(ie::restart_indicator) != RestartClass::indicated_channels) {
    return access.channels;
  }
  ChannelSet named;
  message.for_each(ie::channel, [&](const ChannelId& id) { named |= id.channels; });
  return named & access.channels;
}

// Why a RESTART that names none of our channels cannot be served.
Cause fault_in_channels(const Received& restart) {
  const auto id = restart.message.get(ie::channel);
  if (id && id->selection == ChannelId::Selection::indicated) {
    return local_cause(CauseValue::channel_does_not_exist);
  }
  const bool unreadable = id || Message::parse(restart.message.octets())->has(ie::channel);
  return local_cause(
      unreadable ? CauseValue::invalid_element_contents : CauseValue::mandatory_element_missing,
      std::array{ie::channel.id.code});
}

}  // namespace

Restart::Restart(Interface& interface)
    : interface_{interface},
      line_{interface.line_},
      channels_{interface.channels_},
      beginning_{line_.environment.clock, [this] { begin(); }},
      settling_{line_.environment.clock, [this] { restart_idle_channels(); }},
      t316_{line_.environment.clock, [this] { repeat_or_give_up(); }},
      t317_{line_.environment.clock, [this] { fail_to_complete(); }} {}

void Restart::request(ChannelSet channels, std::string_view reason) {
  channels &= line_.access.channels;
  if (!line_.access.bus) {
    channels_.set(channels, ChannelState::restarting, reason);
  }
  waiting_ |= channels & ~unacknowledged_;
  beginning_.start(Duration::zero());
}

// 5.5.1.
void Restart::begin() {
  if (line_.access.bus) {
    // RESTART would not reach every terminal, so each call is released instead.
    const ChannelSet channels = std::exchange(waiting_, {});
    channels_.set(channels & channels_.in(ChannelState::out_of_service), ChannelState::free);
    interface_.release_calls(channels);
    return;
  }
  if (waiting_.any()) {
    interface_.drop_calls(waiting_, 0);
  }
  if (waiting_.any() && !t316_.running()) {
    unacknowledged_ = std::exchange(waiting_, {});
    repeated_ = false;
    send_and_wait();
  }
}

void Restart::send_and_wait() {
  send_restart(unacknowledged_);
  line_.start(t316_, t316);
}

void Restart::send_restart(ChannelSet channels) {
  ElementList elements;
  if (channels == line_.access.channels) {
    elements.add(ie::restart_indicator, RestartClass::all_interfaces);
  } else {
    elements.add(ie::restart_indicator, RestartClass::indicated_channels)
        .add(ie::channel, line_.naming(channels));
  }
  line_.counters.count(Counter::restarts_sent);
  line_.send({0, line_.own_reference(0)}, MessageType::restart, elements);
}

void Restart::repeat_or_give_up() {
  if (!std::exchange(repeated_, true)) {
    send_and_wait();
    return;
  }
  take_out_of_service(std::exchange(unacknowledged_, {}),
                      "RESTART was sent twice and not acknowledged (T316)");
  begin();
}

void Restart::take_out_of_service(ChannelSet channels, std::string_view reason) {
  line_.counters.count(Counter::restarts_failed);
  line_.logger.error("B channel {} out of service: {}", to_string(channels), reason);
  channels_.set(channels, ChannelState::out_of_service, reason);
}

// Both sides agree that these channels are idle.
void Restart::return_to_service(ChannelSet channels) {
  if (const ChannelSet back = channels & channels_.in(ChannelState::out_of_service); back.any()) {
    line_.logger.info("B channel {} back in service", to_string(back));
  }
  channels_.set(channels, ChannelState::free);
  waiting_ &= ~channels;
  unacknowledged_ &= ~channels;
  if (unacknowledged_.none()) {
    t316_.stop();
    beginning_.start(Duration::zero());
  }
}

// A new data link may mean a user that has come back to life, so all that failed is tried again.
void Restart::handle_link_up() {
  if (line_.access.bus) {
    return;
  }
  if (t316_.running()) {
    repeated_ = false;
    send_and_wait();
  }
  if (const ChannelSet failed = channels_.in(ChannelState::out_of_service); failed.any()) {
    request(failed, "the data link came back");
  }
  if (!std::exchange(link_was_up_, true) && line_.options.restart_at_start) {
    settling_.start(time_for_queued_calls);
  }
}

// Never repeated: by then it would clear new calls.
void Restart::restart_idle_channels() {
  if (const ChannelSet idle = channels_.in(ChannelState::free); idle.any() && !t316_.running()) {
    send_restart(idle);
  }
}

void Restart::handle(Tei tei, const Received& received) {
  const Peer peer{tei, received.message.reference()};
  const State state = state_for(peer.reference);
  switch (received.type()) {
    case MessageType::restart:
      if (t317_.running()) {
        line_.report_unexpected(peer, State::restart, received.type());
      } else if (!line_.refuses(peer, state, received)) {
        take_restart(peer, received);
      }
      break;
    case MessageType::restart_acknowledge:
      // It may come after T316 has given up, and may name only some of the channels.
      if (!line_.refuses(peer, state, received)) {
        return_to_service(channels_named(received.message, line_.access) &
                          (unacknowledged_ | channels_.in(ChannelState::out_of_service)));
      }
      break;
    case MessageType::status: break;  // 5.8.11: nothing changes
    default:
      line_.send_status(peer, state, local_cause(CauseValue::invalid_call_reference));  // 5.8.3.2 f
  }
}

// 5.5.2.
void Restart::take_restart(const Peer& peer, const Received& received) {
  line_.counters.count(Counter::restarts_received);
  const Message& message = received.message;
  const ChannelSet named = channels_named(message, line_.access);
  if (named.none()) {
    line_.send_status(peer, State::null, fault_in_channels(received));
    return;
  }
  requester_ = peer;
  acknowledgement_ = ElementList{}.copy(message, ie::restart_indicator);
  if (message.get(ie::restart_indicator) == RestartClass::indicated_channels) {
    ChannelId id = line_.naming(named);
    id.map_size = message.get(ie::channel)->map_size == 0 ? 0 : (line_.access.channels[31] ? 4 : 3);
    acknowledgement_.add(ie::channel, id);
  }
  clearing_ = named & ~used_by_others(peer.tei);
  channels_.set(clearing_, ChannelState::restarting, "RESTART from the user");
  line_.start(t317_, t317);
  interface_.drop_calls(named, peer.tei);
  if (interface_.listener_.on_restart(clearing_)) {
    complete();
  }
}

// On a bus, one terminal cannot restart another's channel.
ChannelSet Restart::used_by_others(Tei tei) const {
  ChannelSet used;
  for (Timeslot timeslot = 0; line_.access.bus && timeslot < used.size(); ++timeslot) {
    const ChannelStatus& channel = channels_[timeslot];
    used[timeslot] = (channel.owner != nullptr && channel.owner->tei() != tei) ||
                     (channel.state == ChannelState::reserved && channel.reserved_for != tei);
  }
  return used;
}

void Restart::complete() {
  if (t317_.running()) {
    t317_.stop();
    return_to_service(clearing_);
    line_.send(requester_, MessageType::restart_acknowledge, acknowledgement_);
  }
}

void Restart::fail_to_complete() {
  take_out_of_service(clearing_, "the exchange did not make it idle after RESTART (T317)");
}

State Restart::state_for(CallReference reference) const {
  if (reference.from_network) {
    return t316_.running() ? State::restart_request : State::null;
  }
  return t317_.running() ? State::restart : State::null;
}

}  // namespace isdnx::q931
