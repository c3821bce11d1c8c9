#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "stack/q931/line.hpp"

namespace isdnx::q931 {

enum class ChannelState : Octet { free, busy, reserved, restarting, out_of_service };

std::string_view name_of(ChannelState state);

struct ChannelStatus {
  ChannelState state = ChannelState::free;
  bool blocked = false;         // by the operator: it keeps its call, and takes no new one
  const Call* owner = nullptr;  // when busy
  Tei reserved_for = 0;         // when reserved: the terminal that holds a call
  std::string_view reason;      // when restarting or out of service
};

// The B channels of an interface.
class Channels {
 public:
  // A channel, or else the cause with which to refuse.
  struct Choice {
    std::optional<Timeslot> timeslot;
    CauseValue refusal = CauseValue::no_channel_available;
  };

  explicit Channels(const Line& line) : line_{line} {}

  const ChannelStatus& operator[](Timeslot timeslot) const { return channels_.at(timeslot); }
  ChannelSet in(ChannelState state) const;
  // Free and not blocked.
  ChannelSet available() const;

  // Q.931 5.1.2: the channel for a call of terminal `tei`, which may ask for one.
  Choice choose(Tei tei, const std::optional<ChannelId>& request) const;
  void seize(Timeslot timeslot, const Call& owner);
  void set(ChannelSet channels, ChannelState state, std::string_view reason = {});
  void block(ChannelSet channels, bool blocked);

  // EN 300 196-1 10.1: a terminal has at most one channel reserved.
  void reserve(Timeslot timeslot, Tei tei);
  void cancel_reservation(Tei tei) { set(reserved_for(tei), ChannelState::free); }

 private:
  ChannelSet reserved_for(Tei tei) const;
  Timeslot first_of(ChannelSet channels) const;

  const Line& line_;
  // The same as `channels_` says, so that hunting reads one cache line.
  std::array<ChannelSet, 5> by_state_{~ChannelSet{}};
  ChannelSet blocked_;
  std::array<ChannelStatus, 32> channels_;
};

}  // namespace isdnx::q931
