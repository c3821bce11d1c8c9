#include "stack/q931/channels.hpp"

#include <bit>

namespace isdnx::q931 {

std::string_view name_of(ChannelState state) {
  switch (state) {
    case ChannelState::free: return "free";
    case ChannelState::busy: return "busy";
    case ChannelState::reserved: return "reserved";
    case ChannelState::restarting: return "restarting";
    case ChannelState::out_of_service: return "out of service";
  }
  return {};
}

ChannelSet Channels::in(ChannelState state) const {
  return by_state_[static_cast<std::size_t>(state)] & line_.access.channels;
}

ChannelSet Channels::available() const { return in(ChannelState::free) & ~blocked_; }

ChannelSet Channels::reserved_for(Tei tei) const {
  ChannelSet found;
  for (auto bits = in(ChannelState::reserved).to_ulong(); bits != 0; bits &= bits - 1) {
    found[std::countr_zero(bits)] = channels_[std::countr_zero(bits)].reserved_for == tei;
  }
  return found;
}

Timeslot Channels::first_of(ChannelSet channels) const {
  const auto bits = channels.to_ulong();
  return line_.options.hunt_downwards ? std::bit_width(bits) - 1 : std::countr_zero(bits);
}

Channels::Choice Channels::choose(Tei tei, const std::optional<ChannelId>& request) const {
  ChannelSet own = reserved_for(tei);
  if (own.any() && channels_[first_of(own)].blocked) {
    own.reset();
  }
  const ChannelSet usable = available() | own;
  if (request && request->selection == ChannelId::Selection::indicated) {
    if ((request->channels & usable).any()) {
      return {first_of(request->channels & usable)};
    }
    if (request->exclusive) {
      const bool exists = (request->channels & line_.access.channels).any();
      return {std::nullopt, exists ? CauseValue::requested_channel_not_available
                                   : CauseValue::channel_does_not_exist};
    }
  }
  return usable.none() ? Choice{} : Choice{first_of(own.any() ? own : usable)};
}

void Channels::seize(Timeslot timeslot, const Call& owner) {
  set(only(timeslot), ChannelState::busy);
  channels_[timeslot].owner = &owner;
}

void Channels::set(ChannelSet channels, ChannelState state, std::string_view reason) {
  for (ChannelSet& others : by_state_) {
    others &= ~channels;
  }
  by_state_[static_cast<std::size_t>(state)] |= channels;
  for (auto bits = channels.to_ulong(); bits != 0; bits &= bits - 1) {
    ChannelStatus& channel = channels_[std::countr_zero(bits)];
    channel = {.state = state, .blocked = channel.blocked, .reason = reason};
  }
}

void Channels::block(ChannelSet channels, bool blocked) {
  blocked_ = blocked ? blocked_ | channels : blocked_ & ~channels;
  for (auto bits = channels.to_ulong(); bits != 0; bits &= bits - 1) {
    channels_[std::countr_zero(bits)].blocked = blocked;
  }
}

void Channels::reserve(Timeslot timeslot, Tei tei) {
  set(only(timeslot), reserved_for(tei).any() ? ChannelState::free : ChannelState::reserved);
  channels_[timeslot].reserved_for = tei;
}

}  // namespace isdnx::q931
